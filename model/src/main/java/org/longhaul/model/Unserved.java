package org.longhaul.model;

/** The id of a request that a plan leaves out, and why. */
public record Unserved(String request, String reason) {}
