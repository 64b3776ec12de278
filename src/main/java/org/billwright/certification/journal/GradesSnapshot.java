package org.billwright.certification.journal;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.Grades;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.tables.Tables;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;

/**
 * The grades of a closed certification as the ledger keeps them: gzipped JSON of the records, beside the tables that gave them.
 * This is a stored format, so a component of those records may be added but never renamed.
 */
final class GradesSnapshot {
    static final String DOCUMENT = "grades.json.gz";

    private record Stored(Map<String, String> tables, Grades grades, List<Attestation> attestations) {}

    private GradesSnapshot() {}

    static byte[] write(Certification certification, Tables tables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            mapper().addMixIn(UtilityProfile.class, ById.class)
                    .build()
                    .writeValue(out, new Stored(tables.csv(), certification.grades(), certification.attestations()));
        }
        return bytes.toByteArray();
    }

    /** The utility's row is read from the stored tables, so today's need not have it. */
    static Certification read(CertificationRecord record, byte[] snapshot) throws IOException {
        JsonMapper plain = mapper().build();
        JsonNode json;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(snapshot))) {
            json = plain.readTree(in);
        }
        Utilities utilities = Tables.readStored(
                        plain.treeToValue(json.get("tables"), new TypeReference<Map<String, String>>() {}), 0)
                .utilities()
                .with(record.terms().overrides());
        SimpleModule rows = new SimpleModule().addDeserializer(UtilityProfile.class, new JsonDeserializer<>() {
            @Override
            public UtilityProfile deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                return utilities.byId(parser.getText());
            }
        });
        Stored stored = mapper().addModule(rows).build().treeToValue(json, Stored.class);
        return new Certification(record, stored.grades(), stored.attestations());
    }

    private static JsonMapper.Builder mapper() {
        return JsonMapper.builder()
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    }

    private interface ById {
        @JsonValue
        String id();
    }
}
