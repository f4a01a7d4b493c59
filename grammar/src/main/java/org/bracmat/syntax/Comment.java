package org.bracmat.syntax;

/** The range of a comment, with its braces and the comments nested in it. It can lie in a word. */
public record Comment(int start, int end) {}
