package org.billwright.web.api.openapi;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.billwright.output.json.WrittenAs;
import org.billwright.web.request.Parameter;
import org.jspecify.annotations.Nullable;

/** The JSON Schemas of Java types, as one mapper writes them. A record is described once, and referred to by name. */
final class Schemas {
    private record Scalar(String type, @Nullable String format) {}

    private static final Map<Class<?>, Scalar> SCALARS = Map.ofEntries(
            Map.entry(String.class, new Scalar("string", null)),
            Map.entry(boolean.class, new Scalar("boolean", null)),
            Map.entry(Boolean.class, new Scalar("boolean", null)),
            Map.entry(int.class, new Scalar("integer", "int32")),
            Map.entry(Integer.class, new Scalar("integer", "int32")),
            Map.entry(long.class, new Scalar("integer", "int64")),
            Map.entry(Long.class, new Scalar("integer", "int64")),
            Map.entry(BigDecimal.class, new Scalar("number", "decimal")),
            Map.entry(LocalDate.class, new Scalar("string", "date")),
            Map.entry(YearMonth.class, new Scalar("string", "year-month")),
            Map.entry(LocalDateTime.class, new Scalar("string", "date-time-local")),
            Map.entry(Instant.class, new Scalar("string", "date-time")));

    private final ObjectMapper mapper;
    private final Map<String, JavaType> types = new HashMap<>();
    private final Map<String, ObjectNode> named = new TreeMap<>();

    Schemas(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /** Every record that has been referred to. */
    Map<String, ObjectNode> named() {
        return named;
    }

    ObjectNode of(Parameter parameter) {
        ObjectNode schema = of(mapper.constructType(parameter.type()));
        parameter.choices().forEach(choice -> schema.withArrayProperty("enum").add(choice));
        return schema;
    }

    ObjectNode of(JavaType type) {
        ObjectNode schema = mapper.createObjectNode();
        Scalar scalar = SCALARS.get(type.getRawClass());
        if (scalar != null) {
            schema.put("type", scalar.type());
            return scalar.format() == null ? schema : schema.put("format", scalar.format());
        }
        if (type.isEnumType()) {
            return schema.put("type", "string")
                    .set("enum", mapper.valueToTree(type.getRawClass().getEnumConstants()));
        }
        if (type.isArrayType() || type.isTypeOrSubTypeOf(Iterable.class)) {
            JavaType item = type.isArrayType() ? type.getContentType() : type.findTypeParameters(Iterable.class)[0];
            return schema.put("type", "array").set("items", of(item));
        }
        if (type.isRecordType()) {
            return schema.put("$ref", "#/components/schemas/" + define(type));
        }
        if (type.isJavaLangObject()) {
            return schema;
        }
        throw new IllegalArgumentException(type + " has no schema. Make it a record, or mark it @WrittenAs.");
    }

    private String define(JavaType record) {
        String name = name(record);
        JavaType known = types.putIfAbsent(name, record);
        if (known == null) {
            ObjectNode schema = mapper.createObjectNode().put("type", "object");
            addMembers(record, List.of(), schema);
            named.put(name, schema);
        } else if (!known.equals(record)) {
            throw new IllegalArgumentException(record + " and " + known + " would both be the schema " + name + ".");
        }
        return name;
    }

    private void addMembers(JavaType record, List<String> ignored, ObjectNode schema) {
        BeanDescription bean = mapper.getSerializationConfig().introspect(record);
        for (BeanPropertyDefinition member : bean.findProperties()) {
            AnnotatedMethod accessor = member.getGetter();
            if (accessor.hasAnnotation(JsonUnwrapped.class)) {
                JsonIgnoreProperties leftOut = accessor.getAnnotation(JsonIgnoreProperties.class);
                addMembers(accessor.getType(), leftOut == null ? List.of() : List.of(leftOut.value()), schema);
            } else if (!ignored.contains(member.getName())) {
                JsonInclude.Value usual = bean.findPropertyInclusion(JsonInclude.Value.empty());
                addMember(member, usual.withOverrides(member.findInclusion()).getValueInclusion(), schema);
            }
        }
    }

    private void addMember(BeanPropertyDefinition member, JsonInclude.Include inclusion, ObjectNode schema) {
        AnnotatedMethod accessor = member.getGetter();
        WrittenAs writtenAs = accessor.getAnnotation(WrittenAs.class);
        ObjectNode value = of(writtenAs == null ? accessor.getType() : mapper.constructType(writtenAs.value()));
        boolean nullable = accessor.getAnnotated().getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
        boolean mayBeAbsent =
                inclusion == JsonInclude.Include.NON_EMPTY || (inclusion == JsonInclude.Include.NON_NULL && nullable);
        schema.withObjectProperty("properties").set(member.getName(), nullable && !mayBeAbsent ? orNull(value) : value);
        if (!mayBeAbsent) {
            schema.withArrayProperty("required").add(member.getName());
        }
    }

    private ObjectNode orNull(ObjectNode schema) {
        ObjectNode either = mapper.createObjectNode();
        ArrayNode choices = either.putArray("anyOf").add(schema);
        choices.addObject().put("type", "null");
        return either;
    }

    /** EvaluationJson is Evaluation, Comparison.Entry is ComparisonEntry, and a page of Correction is CorrectionPage. */
    private static String name(JavaType record) {
        Class<?> raw = record.getRawClass();
        String own = plain(raw);
        if (raw.getEnclosingClass() == null) {
            return own;
        }
        String outer = record.hasGenericTypes() ? name(record.containedType(0)) : plain(raw.getEnclosingClass());
        return own.startsWith(outer) ? own : outer + own;
    }

    private static String plain(Class<?> type) {
        return type.getSimpleName().replaceFirst("(Json|Index|Record)$", "");
    }
}
