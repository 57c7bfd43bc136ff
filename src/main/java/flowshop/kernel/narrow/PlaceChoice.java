package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.Moves;
import jdk.incubator.vector.ShortVector;

/** Chooses each lane's best place, once a {@link VectorInsertion} has the makespans at all places. */
final class PlaceChoice {
    private static final int L = Lanes.COUNT;

    // One vector per place: the makespan there, and the greatest number in the lanes whose job may not go there. That
    // stands in for the place's makespan and rank, so it never wins.
    final short[] makespans;
    private final short[] barred;

    // One vector each: the position of the lane's job; its best place, or -1 if all are barred; and the makespan there.
    private final short[] removed;
    final short[] bestPlace = new short[L];
    final short[] bestValue = new short[L];

    PlaceChoice(int places, short[] removed) {
        this.removed = removed;
        makespans = new short[places * L];
        barred = new short[places * L];
    }

    /** A job's own position is the places before and after it. */
    void bar(Moves moves, int move, int lane, int mark) {
        for (int index = 0; index < moves.barredCount(move); index++) {
            int position = moves.barred(move, index);
            barred[(position + (position >= moves.from[move] ? 1 : 0)) * L + lane] = (short) mark;
            barred[(position + (position > moves.from[move] ? 1 : 0)) * L + lane] = (short) mark;
        }
    }

    /** The places before and after a lane's own job are the same, and the second does not win over the first. */
    void findBest(int length, int tieSeed) {
        short[] values = makespans;
        short[] bars = barred;
        ShortVector own = load(removed, 0);
        ShortVector best = all(Short.MAX_VALUE);
        for (int at = 0; at <= length * L; at += L) {
            best = load(values, at).max(load(bars, at)).min(best);
        }
        best.intoArray(bestValue, 0);
        ShortVector rank = all(Short.MAX_VALUE);
        ShortVector rankBefore = all(0);
        all(-1).intoArray(bestPlace, 0);
        for (int place = 0; place <= length; place++) {
            ShortVector rankHere = all(BestInsertion.rank(place, tieSeed));
            ShortVector here = all(place);
            ShortVector placeRank = rankHere.blend(rankBefore, own.lt(here)).max(load(bars, place * L));
            ShortVector ifBest = all(Short.MAX_VALUE)
                    .blend(placeRank, load(values, place * L).eq(best));
            load(bestPlace, 0).blend(here, ifBest.lt(rank)).intoArray(bestPlace, 0);
            rank = ifBest.min(rank);
            rankBefore = rankHere;
        }
    }
}
