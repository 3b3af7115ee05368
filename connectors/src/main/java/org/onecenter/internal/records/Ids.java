package org.onecenter.internal.records;

/** What may name a point or a scenario: well-formed Unicode text that is neither empty nor too long. */
final class Ids {
    private Ids() {}

    static boolean isValid(String id) {
        return !id.isEmpty() && id.length() <= RecordLimits.MAX_ID_LENGTH && isWellFormed(id);
    }

    static String checked(String name, String id) {
        if (isValid(id)) {
            return id;
        }
        if (id.length() > RecordLimits.MAX_ID_LENGTH) {
            throw new RefusedException(
                    Reason.LIMIT,
                    name + " has " + id.length() + " characters, past the limit of " + RecordLimits.MAX_ID_LENGTH);
        }
        throw new RefusedException(Reason.BAD_VALUE, name + (id.isEmpty() ? " is empty" : " is not valid Unicode"));
    }

    /** Half a surrogate pair has no UTF-8 form, so two such ids could become one in a key or in state. */
    private static boolean isWellFormed(String id) {
        for (int i = 0; i < id.length(); ) {
            int point = id.codePointAt(i);
            if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                return false;
            }
            i += Character.charCount(point);
        }
        return true;
    }
}
