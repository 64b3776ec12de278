package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms that the guides allow, or leave open, are graded like any other. */
class PartnerVariationsTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer BILL_READY = Customer.newYork();
    private static final Customer RATE_READY = BILL_READY.rateReady();

    private final Path folder;
    private final TestFiles files;

    PartnerVariationsTest(@TempDir Path folder) {
        this.folder = folder;
        files = new TestFiles(folder);
    }

    private TestFiles leadIn(Customer customer) {
        return files.send(Enrollments.enrolled(customer)).send(Usages.monthly(customer, JANUARY));
    }

    private static List<Document> month(Customer customer) {
        return List.of(
                Enrollments.request(customer),
                Enrollments.accept(customer),
                Usages.monthly(customer, JANUARY),
                Invoices.original(customer, JANUARY));
    }

    @Test
    void eachPartyMayKeepItsWholeSideInOneFileWithTheGuidesDelimiters() throws IOException {
        String fromSupplier = """
                ISA~00~          ~00~          ~14~990000101ESC1  ~01~990000011      ~260105~0900~U~00401~000000001~0~T~>!
                GS~GE~990000101ESC1~990000011~20260105~0900~1~X~004010!
                ST~814~0001!BGN~13~REQ1~20260105!N1~SJ~LANTERN~9~990000101ESC1!N1~8S~UTILITY~1~990000011!N1~8R~NAME!
                LIN~1~SH~GAS~SH~CE!ASI~7~021!REF~12~00777!REF~BLT~LDC!REF~PC~DUAL!SE~11~0001!GE~1~1!IEA~1~000000001!
                ISA~00~          ~00~          ~14~990000101ESC1  ~01~990000011      ~260303~0900~U~00401~000000002~0~T~>!
                GS~IN~990000101ESC1~990000011~20260303~0900~2~X~004010!
                ST~810~0001!BIG~20260303~INV1~~~USE1~~ME~00!REF~12~00777!REF~BLT~LDC!REF~PC~DUAL!
                N1~SJ~LANTERN~9~990000101ESC1!N1~8S~UTILITY~1~990000011!N1~8R~NAME!
                IT1~1~~~~~SV~GAS~C3~ACCOUNT!DTM~150~20260201!DTM~151~20260228!
                SLN~1~~A!SAC~C~~GU~ENC001~4000~~~~~~~~01~~FIRST 50 THERMS!
                SLN~2~~A!SAC~C~~GU~ENC001~2100~~~~~~~~02~~NEXT 30 THERMS!TDS~6100!CTT~1!SE~18~0001!GE~1~2!
                GS~FA~990000101ESC1~990000011~20260303~0900~3~X~004010!
                ST~997~0001!AK1~GE~0012!AK9~A~1~1~1!SE~4~0001!ST~997~0002!AK1~PT~13!AK9~E~1~1~1!SE~4~0002!GE~2~3!IEA~2~000000002!
                ISA~00~          ~00~          ~14~990000101ESC1  ~01~990000011      ~260305~0900~U~00401~000000003~0~T~>!
                GS~FA~990000101ESC1~990000011~20260305~0900~4~X~004010!
                ST~997~0001!AK1~AG~15!AK9~A~1~1~1!SE~4~0001!GE~1~4!IEA~1~000000003!
                """;
        String fromUtility = """
                ISA*00*          *00*          *01*990000011      *14*990000101ESC1  *260106*0900*U*00401*000000011*0*T*:/
                GS*FA*990000011*990000101ESC1*20260106*0900*11*X*004010/ST*997*0001/AK1*GE*1/AK9*A*1*1*1/SE*4*0001/GE*1*11/
                GS*GE*990000011*990000101ESC1*20260106*0900*12*X*004010/
                ST*814*0001/BGN*11*RES1*20260106***REQ1/N1*8S*UTILITY*1*990000011/N1*SJ*LANTERN*9*990000101ESC1/N1*8R*NAME/
                LIN*1*SH*GAS*SH*CE/ASI*WQ*021/REF*12*00777/DTM*150*20260201/SE*10*0001/GE*1*12/IEA*2*000000011/
                ISA*00*          *00*          *01*990000011      *14*990000101ESC1  *260302*0900*U*00401*000000012*0*T*:/
                GS*PT*990000011*990000101ESC1*20260302*0900*13*X*004010/
                ST*867*0001/BPT*00*USE1*20260302*DD/N1*SJ*LANTERN*9*990000101ESC1/N1*8S*UTILITY*1*990000011/N1*8R*NAME/REF*12*00777/
                PTD*BO***OZ*GAS/DTM*150*20260201/DTM*151*20260228/QTY*FL*1/MEA*AN*PRQ*80*TD/SE*12*0001/GE*1*13/IEA*1*000000012/
                ISA*00*          *00*          *01*990000011      *14*990000101ESC1  *260304*0900*U*00401*000000013*0*T*:/
                GS*FA*990000011*990000101ESC1*20260304*0900*14*X*004010/ST*997*0001/AK1*IN*2/AK9*A*1*1*1/SE*4*0001/GE*1*14/
                GS*AG*990000011*990000101ESC1*20260304*0900*15*X*004010/
                ST*824*0001/BGN*00*PN1*20260304*****CF/N1*SJ*LANTERN*9*990000101ESC1/N1*8S*UTILITY*1*990000011/N1*8R*NAME/REF*12*00777/
                OTI*TA*TN*INV1/REF*6O*USE1/SE*9*0001/GE*1*15/IEA*2*000000013/
                """;
        files.files().add(new ExchangedFile("in", Files.writeString(folder.resolve("in"), fromUtility)));
        files.files().add(new ExchangedFile("out", Files.writeString(folder.resolve("out"), fromSupplier)));

        expect("passed", files.grade(NY, "BRI007"));
        assertThat(TestFiles.with(Status.PASSED, files.grade(NY)))
                .containsExactly("BRI001", "BRI004", "BRI007", "BRI009");
    }

    @Test
    void everyFileMayCarryTheSameMinute() {
        month(RATE_READY).forEach(document -> files.send(document.sentAt("2026-03-02T12:00")));
        expect("passed", files.grade(NY, "RRI001"));
    }

    @Test
    void twoFilesWithOneControlNumberMayHaveIdentical997s() {
        for (Customer customer : List.of(RATE_READY, RATE_READY.numbered("0000000002"))) {
            month(customer).stream()
                    .map(document -> EdiFile.of(document).control(1))
                    .forEach(file -> files.file(file).file(file.acknowledgment().control(1)));
        }
        for (String account : List.of(RATE_READY.account(), "0000000002")) {
            GradingRequest pinned = new GradingRequest(
                    NY, files.files(), List.of("RRI001"), Map.of("RRI001", account), List.of(), null, true, false);
            expect("passed", TestFiles.grade(pinned).byId("RRI001"));
        }
    }

    @Test
    void aResponseMayNameItsRequestByTheLineNumberAlone() {
        files.send(
                Enrollments.request(RATE_READY), Enrollments.accept(RATE_READY).with("BGN", 6, ""));
        files.send(Usages.monthly(RATE_READY, JANUARY), Invoices.original(RATE_READY, JANUARY));
        assertThat(TestFiles.frame(files.grade(NY, "RRI001"), "F2").found()).doesNotContain("It does not name");
    }

    @ParameterizedTest
    @CsvSource({"600, 400, passed", "500, 500, passed", "1000, 1000, failed: F4 failed"})
    void blocksAreSharesOfTheUsageAndNotTwoPricesOnAllOfIt(int first, int second, String outline) {
        Document invoice = Invoices.original(BILL_READY, JANUARY)
                .without("TXI", "SLN", "SAC")
                .with(
                        "TDS",
                        "SLN*1**A",
                        "SAC*C**EU*ENC001*%d***.1*KH*%d".formatted(first * 10, first),
                        "SLN*2**A",
                        "SAC*C**EU*ENC001*%d***.08*KH*%d".formatted(second * 8, second),
                        "TDS*" + (first * 10 + second * 8));
        expect(
                outline,
                leadIn(BILL_READY)
                        .send(invoice, Advices.positive(BILL_READY, invoice))
                        .grade(NY, "BRI007"));
    }

    @ParameterizedTest
    @CsvSource({"BUDGET AMOUNT DUE, RRI003", "BUDGET PLAN SETTLEMENT, RRI004"})
    void aBudgetChargeMayBeKnownByItsText(String text, String id) {
        Document invoice = Invoices.original(RATE_READY, JANUARY)
                .with("TDS", "SLN*3**A", "SAC*C**EU*MSC001*100***1*MO*1*****" + text, "TDS*10500");
        assertThat(TestFiles.with(
                        Status.PASSED, leadIn(RATE_READY).send(invoice).grade(NY)))
                .containsExactly("RRI001", id);
    }

    @Test
    void aChangeWithNoDateWaitsForAPerson() {
        Document change = Enrollments.changeBillOption(RATE_READY, FEBRUARY.start())
                .without("DTM*007")
                .sentAt("2026-02-05T09:00");
        leadIn(RATE_READY.billed(BillOption.DUAL))
                .send(
                        change,
                        Enrollments.accept(change),
                        Usages.monthly(RATE_READY, FEBRUARY),
                        Invoices.original(RATE_READY, FEBRUARY));
        expect("incomplete: F6 incomplete", "no DTM*007", files.grade(NY, "RRI006"));
        expect("passed", "no DTM*007", files.grade(NY, "RRI006", TestFiles.recordOf("RRI006")));
    }

    @Test
    void theCancelOfAnAdvisementNeedNotNameItsOriginal() {
        Document payment = Advisements.payments(JANUARY, "50.00", RATE_READY);
        Document cancel = Advisements.cancel(payment);
        expect("passed", files.send(month(RATE_READY)).send(payment, cancel).grade(NY, "RRI010"));
    }

    @Test
    void anInvoiceNumberUnderAnotherQualifierIsTakenOnTheReceiversWord() {
        Document faulty = Assignments.agedInvoice(RATE_READY, FEBRUARY)
                .with("BHT", 6, "FL")
                .with("REF*IK", "REF*IV*NOSUCH");
        files.send(month(RATE_READY))
                .send(
                        Enrollments.dropBySupplier(RATE_READY, FEBRUARY.end()),
                        Enrollments.acceptDrop(RATE_READY, FEBRUARY.end()))
                .send(
                        Usages.asFinal(Usages.monthly(RATE_READY, FEBRUARY)),
                        Invoices.original(RATE_READY, FEBRUARY).with("BIG", 7, "FE"),
                        faulty);
        expect("failed: F9 failed, F10 not-started", files.grade(NY, "ASG005"));
        expect("passed", files.send(Advices.reject(RATE_READY, faulty, "I76")).grade(NY, "ASG005"));
    }

    @Test
    void aNegativeTotalMayBeWrittenAsADebit() {
        Document remittance = Remittances.of(
                Remittances.settlement(RATE_READY, JANUARY),
                Remittances.adjustment(RATE_READY, JANUARY, "-150.00", "IF"));
        Document debit = remittance
                .with("BPR", 2, remittance.element("BPR", 2).replace("-", ""))
                .with("BPR", 3, "D");
        expect("passed", files.send(month(RATE_READY)).send(debit).grade(NY, "RA002B"));
    }

    @Test
    void aWrongCrossReferenceShowsWhereOnlyTheEnrollmentWasSkipped() {
        Document invoice = Invoices.original(BILL_READY, JANUARY).with("BIG", 5, "NOSUCH867");
        files.send(Usages.monthly(BILL_READY, JANUARY), invoice);
        expect("failed: F1 waived, F2 waived, F5 failed", files.grade(NY, "BRI012"));
        expect(
                "passed: F1 waived, F2 waived",
                files.send(Advices.reject(BILL_READY, invoice, "CRI")).grade(NY, "BRI012"));
    }

    @Test
    void oneBadInvoiceIsOneFailure() {
        Grades grades = leadIn(RATE_READY)
                .send(Invoices.original(RATE_READY, JANUARY).with("TDS", "TDS*1"))
                .grade(NY);
        assertThat(TestFiles.with(Status.FAILED, grades)).containsExactly("RRI001");
    }

    @Test
    void theSuppliersFilesAreNoAttemptsAtTheConnectivityTest() {
        ScenarioGrade grade = files.send(Enrollments.enrolled(Customer.pennsylvania()))
                .grade(ExampleScenarios.about("example-pa"), "C.501");
        assertThat(TestFiles.frame(expect("passed", grade), "F1").earlier()).isEmpty();
    }
}
