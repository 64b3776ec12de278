package org.billwright.x12.validate;

import io.xlate.edi.schema.EDISchemaException;
import io.xlate.edi.schema.Schema;
import io.xlate.edi.schema.SchemaFactory;
import io.xlate.edi.stream.EDIStreamConstants;
import java.util.logging.Level;
import java.util.logging.Logger;

/** StAEDI's schemas of the X12 envelopes. It parses each once in a process. */
public final class EnvelopeSchema {
    private static final String EARLIEST_VERSION = "00200";

    /** StAEDI logs each type that its own schemas leave unused. A logger keeps its level only while it is referenced. */
    private static final Logger STAEDI_LOG = Logger.getLogger("io.xlate.edi");

    static {
        STAEDI_LOG.setLevel(Level.WARNING);
    }

    private EnvelopeSchema() {}

    /** The schema for this ISA12. StAEDI's cache of them is not safe for several threads. */
    public static synchronized Schema of(String version) {
        String[] known = {version.compareTo(EARLIEST_VERSION) < 0 ? EARLIEST_VERSION : version};
        try {
            return SchemaFactory.newFactory().getControlSchema(EDIStreamConstants.Standards.X12, known);
        } catch (EDISchemaException e) {
            throw new IllegalStateException("StAEDI cannot load its schema of X12 " + version + ".", e);
        }
    }
}
