package org.billwright.x12.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.x12.Loop;
import org.billwright.x12.ReadResult;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StructureValidatorTest {
    static Stream<Arguments> shapesOfTheGuides() {
        return Stream.of(
                arguments(
                        "867",
                        "BPT*00*U1*20260201*C1~DTM*649*20260203*1700~MEA**NP*.5~N1*8S*UTILITY*1*990000001"
                                + "~N1*SJ*SUPPLIER*9*990000101ESP1~N1*8R*A NAME – ACCT1~REF*11*1~REF*12*2~PTD*BB~DTM*150*20260101"
                                + "~QTY*D1*450*K1~PTD*BO~REF*IX*6.0~QTY*QD*1234*KH~MEA**MU*2~MEA**ZA*1.9999~PTD*PM~QTY*QD*112*KH"
                                + "~DTM*582*20260101*0030*ES~QTY*QD*730*KH~DTM*582*20260131*2359*ES"),
                arguments(
                        "867",
                        "BPT*01*U2*20260201*DD***F**U1~REF*12*2~N1*8R*NAME~PTD*BO***OZ*EL~DTM*150*20260101"
                                + "~REF*NH*1~QTY*FL*1~MEA*AN*PRQ*540*KH***51~MEA*AA*PRQ*540*KH>1*1000*1540*51~CTT*1"),
                arguments(
                        "810",
                        "BIG*20260203*I1***U1**ME*00~NTE*ADD*TEXT~REF*12*2~N1*8R*NAME~ITD******20260301"
                                + "~PID*F*GEN***TEXT*R1~BAL*Y*0S*-0.5~PAM****QZ*100~IT1*1*****SV*ELECTRIC*C3*ACCOUNT"
                                + "~TXI*LS*.7*.04****A*100~PID*F**EU**TEXT*R1*1~REF*MG*M1~DTM*150*20260101~DTM*151*20260131"
                                + "~SLN*1**A~SAC*C*D140*EU*ENC001*-500***.1*KH*100***1**TEXT~TDS*-430~CTT*1"),
                arguments(
                        "810",
                        "BIG*20260203*I1~CUR*SE*USD~FOB*CC~IT1*1~CTP**RES*1~SAC*A*I410***50~TDS*0~CAD*T~ISS*1*EA"),
                arguments(
                        "814",
                        "BGN*11*R1*20260101***Q1~N1*8S*UTILITY*1*990000001**41~N1*8R*NAME~N3*1 MAIN ST"
                                + "~N4*ALBANY*NY*12207~PER*IC**TE*5185550100~LIN*1*SH*EL*SH*CE~ASI*WQ*021~REF*12*2~DTM*150*20260201"
                                + "~AMT*7N*1~NM1*MQ*3******32*M1~REF*MT*KHMON~LIN*2*SH*EL*SH*HU~ASI*U*029~REF*7G*A13*WHY"),
                arguments(
                        "820",
                        "BPR*I*75.00*C*ACH************20260105~TRN*3*T1~REF*AJ*1~DTM*097*20260105~N1*PR*UTILITY"
                                + "~N1*PE*SUPPLIER~ENT*1~RMR*12*2*PO*100~NTE*CCG*NAME~REF*6O*U1~DTM*809*20260104"
                                + "~RMR*12*3*AJ*-25.00***IF*-25.00~ADX*-25*01~REF*IK*I1"),
                arguments(
                        "248",
                        "BHT*0057*22*W1*20260101**NO~NM1*8S*3*UTILITY*****1*990000001~NM1*SJ*3*SUPPLIER"
                                + "~HL*1**24~NM1*D4*3*NAME~REF*12*2~PER*IC~BAL*CD*BD*325.67~DTP*630*D8*20260101"
                                + "~DTP*003*RD8*20251101-20251201~STC*AA*20260101~AMT*5*10~REF*22*X"),
                arguments(
                        "568",
                        "BGN*00*C1*20260101~AMT*AT*25~N1*8S*UTILITY~N1*SJ*SUPPLIER~CS****12*2******25~N9*11*1"
                                + "~REF*QY*EL~LX*1~N9*TN*T1*CS*20260101~AMT*KL*25~N1*8R*NAME~CS****12*3~REF*QY*EL"),
                arguments(
                        "824",
                        "BGN*11*A1*20260101*****82~N1*8S*UTILITY~PER*IC*DESK~N1*8R*NAME~REF*12*2"
                                + "~OTI*TR*TN*I1*******810~REF*6O*U1~DTM*814*20260201~AMT*BD*1~TED*848*A76~NTE*ADD*TEXT~TED*848*SUM"),
                arguments(
                        "850",
                        "BEG*00*SA*D1**20260101~N1*SJ*SUPPLIER~DTM*002*20260102~PO1*1*500*TD~SCH*500*TD~REF*12*2~CTT*1"),
                arguments("997", "AK1*IN*7~AK2*810*0001~AK3*TDS*10**8~AK4*1>1**6*X~AK5*R*5~AK9*R*1*1*0"));
    }

    @ParameterizedTest
    @MethodSource("shapesOfTheGuides")
    void validTransactionsHaveNoFault(String kind, String body) {
        TransactionSet transaction = ReadResult.transaction(kind, body);

        assertThat(transaction.structureChecked()).isTrue();
        assertThat(transaction.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ~TDS*10400                   | ''                                   | AK304=3 10 TDS
        ~TDS*10400~CTT*1             | ''                                   | AK304=3 10 TDS
        BIG*20260203*INV1***USE1**ME*00~ | ''                               | AK304=3 2 BIG
        ~IT1*1*****SV*EL*C3*ACCOUNT  | ''                                   | AK304=3 5 IT1
        ~TDS*10400                   | ~TDS*10400~TDS*1~TDS*2               | AK304=5 11 TDS
        ~TDS*10400~CTT*1             | ~CTT*1~TDS*10400                     | AK304=7 10 CTT
        ~SLN                         | ~TXI*LS*1~SLN                        | AK304=7 8 TXI
        ~TDS                         | ~DTM*151*20260131~TDS                | AK304=7 10 DTM
        ~IT1                         | ~N9*11*1~MSG*A~N9*11*2~MSG*B~IT1     | AK304=4 7 N9
        ~IT1                         | ~N9*11*1~IT1                         | AK304=3 6 MSG
        ~TDS                         | ~ZZZ*1~TDS                           | ?AK304=1 10 ZZZ
        ~TDS                         | ~RMR*12*1~TDS                        | ?AK304=6 10 RMR
        ISAAC BELL                   | ISAAC~AND SONS                       | AK304=1 5 AND SONS
        """)
    void oneMistakeInAnInvoiceIsOneFault(String right, String wrong, String fault) {
        assertThat(ReadResult.brief(ReadResult.transaction("810", INVOICE.replace(right, wrong))))
                .containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        867 | BPT*00*U1*20260201                                      | AK304=3 3 PTD
        824 | BGN*11*A1*20260101~OTI*TR*TN*I1~NTE*ADD*TEXT            | AK304=3 4 TED
        568 | BGN*00*C1*20260101~AMT*AT*1~CS****12*2~LX*1~N9*TN*T1    | AK304=3 5 REF
        248 | BHT*0057*22~HL*1**24~NM1*D4*3                           | AK304=3 3 NM1
        850 | BEG*00*SA*D1**20260101~CTT*0                            | AK304=3 3 PO1
        997 | AK1*IN*7~AK2*810*0001~AK9*A*1*1*1                       | AK304=3 4 AK5
        814 | N1*8R*NAME                                              | AK304=3 2 BGN
        """)
    void eachSetHasItsMandatorySegments(String kind, String body, String fault) {
        assertThat(ReadResult.brief(ReadResult.transaction(kind, body))).containsExactly(fault);
    }

    @Test
    void aRemittanceWithoutItsEntIsReadWithAWarning() {
        TransactionSet remittance =
                ReadResult.transaction("820", "BPR*I*3*C*ACH~RMR*12*1*PO*1~REF*6O*U1~RMR*12*2*PO*2");

        assertThat(ReadResult.brief(remittance)).containsExactly("?AK304=3 3 ENT");
        assertThat(remittance.body().loops("RMR"))
                .extracting(loop -> ids(loop.segments()))
                .containsExactly("RMR REF", "RMR");
    }

    @Test
    void loopsNestAndKnowTheirOwnSegments() {
        Loop body = ReadResult.transaction("810", INVOICE.replace("~TDS", "~SLN*2**A~IT1*2~SLN*3**A~TDS"))
                .body();

        assertThat(ids(body.own())).isEqualTo("ST BIG REF TDS CTT SE");
        assertThat(body.children()).extracting(Loop::id).containsExactly("N1", "IT1", "IT1");
        assertThat(body.loops("SLN")).extracting(loop -> loop.head().get(1)).containsExactly("1", "2", "3");
        Loop line = body.loops("IT1").get(0);
        assertThat(ids(line.own())).isEqualTo("IT1 TXI DTM");
        assertThat(ids(line.segments())).isEqualTo("IT1 TXI DTM SLN SAC SLN");
        assertThat(line.all("SLN")).hasSize(2);
        assertThat(line.first("DTM", "150").position()).isEqualTo(7);
        assertThat(line.first("DTM", "151")).isNull();
        assertThat(line.first("TDS")).isNull();
    }

    private static String ids(List<Segment> segments) {
        return segments.stream().map(Segment::id).collect(Collectors.joining(" "));
    }
}
