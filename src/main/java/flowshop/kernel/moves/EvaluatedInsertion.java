package flowshop.kernel.moves;

/** Best insertion where there are no tails to join: the places of one job are evaluated as a batch of moves. */
public final class EvaluatedInsertion implements BestInsertion {
    private final int reach;
    private final MoveEvaluator evaluator;
    private final Moves places = new Moves();

    public EvaluatedInsertion(MoveEvaluator evaluator, Batches batches) {
        reach = batches.reach();
        this.evaluator = evaluator;
    }

    @Override
    public void findPlaces(int[] order, int length, Moves moves, int tieSeed) {
        long unmoved = evaluator.load(order, length);
        for (int move = 0; move < moves.count; move++) {
            int from = moves.from[move];
            moves.to[move] = from;
            moves.value[move] = moves.allows(move, from) ? unmoved : Long.MAX_VALUE;
            int last = Math.min(from + reach, length - 1);
            for (int place = Math.max(from - reach, 0); place <= last; ) {
                places.clear();
                for (; place <= last && places.count < Moves.CAPACITY; place++) {
                    places.add(from, place, false);
                }
                evaluator.evaluate(places, Math.min(moves.value[move], Long.MAX_VALUE - 1) + 1);
                keepBest(moves, move, tieSeed);
            }
        }
    }

    private void keepBest(Moves moves, int move, int tieSeed) {
        for (int tried = 0; tried < places.count; tried++) {
            long value = places.value[tried];
            int place = places.to[tried];
            boolean better =
                    value < moves.value[move] || (value == moves.value[move] && wins(place, moves.to[move], tieSeed));
            if (better && moves.allows(move, place)) {
                moves.value[move] = value;
                moves.to[move] = place;
            }
        }
    }

    private static boolean wins(int place, int rival, int tieSeed) {
        int lead = BestInsertion.rank(rival, tieSeed) - BestInsertion.rank(place, tieSeed);
        return lead > 0 || (lead == 0 && place < rival);
    }
}
