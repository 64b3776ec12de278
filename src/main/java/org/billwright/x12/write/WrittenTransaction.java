package org.billwright.x12.write;

/** The control numbers under which a transaction was written: ISA13, GS06 and ST02, as they stand in the file. */
public record WrittenTransaction(String interchange, String group, String transaction) {}
