package org.billwright.web.api;

import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;
import static org.billwright.web.request.Parameters.AUTHOR;
import static org.billwright.web.request.Parameters.EVALUATION_ID;
import static org.billwright.web.request.Parameters.FILE_NAME;
import static org.billwright.web.request.Parameters.LIMIT;
import static org.billwright.web.request.Parameters.OFFSET;
import static org.billwright.web.request.Parameters.SET;
import static org.billwright.web.request.Parameters.TIME;
import static org.billwright.web.request.Parameters.X12;

import java.util.List;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.Paging;
import org.billwright.output.json.TransactionJson;
import org.billwright.output.json.ZipResultJson;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Parameter;

/** Describes the routes that judge files, find them again and correct them. */
final class EvaluationOperations {
    private static final String ALL = RecordedEvaluationRoutes.PATH;
    private static final String TRANSACTION = ALL + "/{id}/transactions/{ordinal}";
    private static final Parameter VERDICT = Parameter.of("verdict", Verdict.class, "Only with this verdict.");
    private static final Parameter UTILITY = text("utility", "Only of the utility with this id.");
    private static final Parameter ACCOUNT = text("account", "Only of this account.");
    private static final Parameter TEST = flag("test", "Only test traffic, or only production traffic.");
    private static final Parameter ORDINAL = number("ordinal", "The transaction's position in its file, from 1.");
    private static final Parameter LINE = number("line", "Only this line of an 820 or 568, from 1.");
    private static final Parameter CORRECTION = number("number", "The correction's number.");

    private EvaluationOperations() {}

    static Topic evaluations() {
        return new Topic(
                "Evaluations",
                "Judge a file, and find what was judged.",
                List.of(
                        post(ALL, Permission.SUBMIT, "evaluate", "Judge a file, or a zip of files")
                                .takes(
                                        text(
                                                "utility",
                                                "The utility's id. By default it is found by the DUNS in each transaction."),
                                        flag(
                                                "dryRun",
                                                "Record nothing. Each reply is then in the result, as `content`."),
                                        flag(
                                                "again",
                                                "Judge afresh what was not posted of a file that is already recorded."),
                                        text("receivedAt", "In place of the ISA's date and time." + TIME),
                                        SET,
                                        FILE_NAME)
                                .takesFile(
                                        "One X12 file, or a zip of them, which is answered with a ZipResult. A rejected transaction is a result, and so is a file that is not X12.")
                                .answers(EvaluationJson.class)
                                .orAnswers(ZipResultJson.class)
                                .status(200, "A dry run, or the stored result of the same bytes.")
                                .status(
                                        201,
                                        "Recorded, at `Location`. Of a zip, at least one file was; it has no `Location`."),
                        get(
                                        ALL,
                                        Permission.READ,
                                        "listEvaluations",
                                        "Files without their transactions, the latest first")
                                .takes(
                                        text("file", "Only those whose name contains this."),
                                        text("from", "Only those recorded from this moment on." + TIME),
                                        text("before", "Only those recorded before this moment." + TIME),
                                        UTILITY,
                                        ACCOUNT,
                                        VERDICT,
                                        TEST,
                                        OFFSET,
                                        LIMIT)
                                .answers(Paging.Page.class, EvaluationJson.class),
                        get(ALL + "/{id}", Permission.READ, "getEvaluation", "One result, whole")
                                .takes(EVALUATION_ID)
                                .answers(EvaluationJson.class),
                        get(
                                        ALL + "/{id}/transactions",
                                        Permission.READ,
                                        "listTransactions",
                                        "A file's transactions, in file order")
                                .takes(EVALUATION_ID, VERDICT, OFFSET, LIMIT)
                                .answers(Paging.Page.class, TransactionJson.class),
                        get(ALL + "/{id}/source", Permission.READ, "getSource", "The file as it arrived")
                                .takes(EVALUATION_ID)
                                .gives("application/octet-stream"),
                        get(
                                        ALL + "/{id}/replies/{set}",
                                        Permission.READ,
                                        "getReplies",
                                        "The interchanges that answer the file")
                                .takes(
                                        EVALUATION_ID,
                                        text("set", "The kind of reply.").among("997", "824", "814"),
                                        number("part", "For a file from several partners, only one partner's, from 1."))
                                .gives(X12),
                        search()));
    }

    static Topic corrections() {
        String all = API + "/corrections";
        return new Topic(
                "Corrections",
                "A person's decisions on what was recorded.",
                List.of(
                        correction(TRANSACTION + "/release", "release", "End a hold, and accept the transaction")
                                .takes(ORDINAL),
                        correction(
                                        TRANSACTION + "/reject",
                                        "reject",
                                        "Reject what is held or was accepted, and write its 824")
                                .takes(
                                        ORDINAL,
                                        LINE,
                                        text("code", "The 824's reason code. The default is the hold's, or A13."),
                                        text("note", "What the sender reads in the 824. The default is the reason."),
                                        flag("resend", "`false` tells the sender not to send it again.")),
                        correction(TRANSACTION + "/accept", "accept", "Accept what was rejected")
                                .takes(ORDINAL, LINE),
                        correction(ALL + "/{id}/void", "voidEvaluation", "Take a file out of every account"),
                        get(all, Permission.READ, "listCorrections", "The corrections")
                                .takes(text("evaluation", "Only those of this evaluation."), OFFSET, LIMIT)
                                .answers(Paging.Page.class, Correction.class),
                        get(all + "/{number}", Permission.READ, "getCorrection", "One correction")
                                .takes(CORRECTION)
                                .answers(Correction.class),
                        get(
                                        all + "/{number}/reply",
                                        Permission.READ,
                                        "getCorrectionReply",
                                        "The interchange that tells the sender")
                                .takes(CORRECTION)
                                .gives(X12)));
    }

    private static Route search() {
        return get(
                        API + "/transactions",
                        Permission.READ,
                        "findTransactions",
                        "Transactions of all files, the latest first, counted up to " + TransactionSearch.MOST_COUNTED)
                .takes(
                        text("text", "Only those with this as their account or their reference."),
                        ACCOUNT,
                        text("reference", "Only those with this invoice number, trace number or other id."),
                        UTILITY,
                        text("supplier", "Only of the supplier with this DUNS."),
                        text("set", "Only of this transaction set, such as 810."),
                        VERDICT,
                        text("check", "Only those with a finding of this check."),
                        Parameter.of("outcome", Outcome.class, "Only those with a finding of this outcome."),
                        text("code", "Only those with a finding of this reason code."),
                        date("from", "Only those received on this day or later."),
                        date("to", "Only those received on this day or earlier."),
                        TEST,
                        OFFSET,
                        LIMIT)
                .answers(Paging.Page.class, TransactionRoutes.Match.class);
    }

    private static Route correction(String path, String id, String summary) {
        return post(path, Permission.SUBMIT, id, summary)
                .takes(EVALUATION_ID, text("reason", "Why, for the ledger.").required(), AUTHOR)
                .answers(Correction.class)
                .status(201, "Recorded, at `Location`.");
    }
}
