package org.billwright.publishing;

import org.billwright.tables.Tables;

/** The tables of one published version. */
public record PublishedTables(int version, Tables tables) {}
