package org.onecenter.internal.records;

import org.jspecify.annotations.Nullable;

/**
 * Why a record was refused or late.
 *
 * @param scenario null if the record does not tell
 */
public record Rejection(
        Reason reason, String message, @Nullable String scenario) {}
