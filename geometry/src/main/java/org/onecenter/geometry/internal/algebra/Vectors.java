package org.onecenter.geometry.internal.algebra;

/** Arrays of polynomials. */
public final class Vectors {
    private Vectors() {}

    /**
     * Stores an entry. HotSpot first bets that a {@code P[]} is a plain {@code Polynomial[]}, and compiles the whole
     * caller again for each store at which it loses. Through this one store it loses once, which saves seconds.
     */
    public static <P extends Polynomial<P>> void set(P[] vector, int index, P value) {
        vector[index] = value;
    }
}
