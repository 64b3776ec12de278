package org.billwright.rules.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.drools.modelcompiler.util.EvaluationUtil;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code ==} on two longs exact. Where it has no index, Drools compares them as doubles, which cannot tell
 * neighbouring ids apart above 2^53. The ids of every dry run are that high, and in time so are a ledger's.
 */
public final class ExactEquality extends EvaluationUtil {
    private ExactEquality() {}

    /** Hides the method that compiled constraints call. */
    public static boolean areNumbersNullSafeEquals(@Nullable Number one, @Nullable Number other) {
        return (one instanceof Long && other instanceof Long)
                ? one.equals(other)
                : EvaluationUtil.areNumbersNullSafeEquals(one, other);
    }

    /** The class file, with its calls to Drools' class made to this one, which inherits the other methods. */
    static byte[] applyTo(byte[] classFile) {
        return new String(classFile, ISO_8859_1)
                .replace(constant(EvaluationUtil.class), constant(ExactEquality.class))
                .getBytes(ISO_8859_1);
    }

    /** The name as a constant pool has it: a tag, two bytes of length, and the text (JVM specification, 4.4.7). */
    private static String constant(Class<?> type) {
        return "\1\0" + (char) type.getName().length() + type.getName().replace('.', '/');
    }
}
