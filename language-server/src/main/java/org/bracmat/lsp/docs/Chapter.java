package org.bracmat.lsp.docs;

import java.util.List;

/** Entries that belong together, in the order in which to read them. */
public record Chapter(String title, String introduction, List<Entry> entries) {}
