package org.onecenter.app.map;

import java.util.List;
import java.util.function.Predicate;

/** Binary search by a condition. */
final class Search {
    private Search() {}

    /** The index of the first item that passes a test which all later items pass too; the size if none does. */
    static <T> int first(List<T> items, Predicate<T> test) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(items.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
