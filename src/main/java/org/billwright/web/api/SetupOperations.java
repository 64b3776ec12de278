package org.billwright.web.api;

import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.api.openapi.Route.put;
import static org.billwright.web.request.Parameter.text;
import static org.billwright.web.request.Parameters.AUTHOR;

import java.util.List;
import org.billwright.facts.Role;
import org.billwright.output.json.CompanyJson;
import org.billwright.output.json.VersionJson;
import org.billwright.web.Routes;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Parameter;

/** Describes the routes that say who we are and which utilities we trade with. */
final class SetupOperations {
    private SetupOperations() {}

    static Topic setup() {
        return new Topic(
                "Set-up",
                "Who you are, and the utilities that you trade with.",
                List.of(
                        get(SetupRoutes.PATH, Permission.READ, "getCompany", "The company; 404 until one is set")
                                .answers(CompanyJson.class),
                        put(SetupRoutes.PATH, Permission.PUBLISH, "setCompany", "Say whose files are answered")
                                .takesMembers(
                                        text("duns", "Each of its DUNS numbers.")
                                                .repeatable()
                                                .required(),
                                        text("name", "Its name.").required(),
                                        Parameter.of("role", Role.class, "Which party it is.")
                                                .required(),
                                        text("replyNumbers", "The control numbers for replies, as `FIRST-LAST`."),
                                        AUTHOR)
                                .answers(CompanyJson.class),
                        post(
                                        Routes.API + "/utilities",
                                        Permission.PUBLISH,
                                        "addUtility",
                                        "Add a utility, or a DUNS number to one")
                                .takesMembers(
                                        text("duns", "The number by which files name it.")
                                                .required(),
                                        text("id", "Alone, an existing utility. With `name`, the new one's id."),
                                        text("name", "Of a new utility."),
                                        text("market", "Of a new utility: the id of a row of the markets table."),
                                        text("comment", "Why, for the history."),
                                        AUTHOR)
                                .answers(VersionJson.class)
                                .status(200, "The utility had this number already. This is the version in force.")
                                .status(201, "Published, at `Location`.")));
    }
}
