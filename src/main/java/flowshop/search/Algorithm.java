package flowshop.search;

import java.util.Locale;

/** The searches that a user can choose from. Each honours every rule of an instance. */
public enum Algorithm {
    /** Bounds, beams, the exact search and the swarm, each where it pays. */
    AUTO,
    /** The particle swarm hybrid of Zhang and Wu (2014). */
    PSO,
    /** Iterated greedy. */
    IG,
    /** Iterative beam search. */
    BEAM,
    /** The construction of Nawaz, Enscore and Ham (1983), and no search. */
    NEH;

    /** The name that users type and read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
