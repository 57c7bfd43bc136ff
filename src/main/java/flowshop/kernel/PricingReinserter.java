package flowshop.kernel;

/** Reinsertion for sums over jobs, which have no tails to join: the places of one job are priced as a batch of moves. */
final class PricingReinserter implements Reinserter {
    /** How many places on either side are tried. Under a sum, a job seldom gains by going further in one move. */
    static final int REACH = 64;

    private final Pricer pricer;
    private final Moves places = new Moves();

    PricingReinserter(Pricer pricer) {
        this.pricer = pricer;
    }

    @Override
    public int batch() {
        return 1;
    }

    @Override
    public void findPlaces(int[] order, int length, Moves moves, int salt) {
        long unmoved = pricer.load(order, length);
        for (int move = 0; move < moves.count; move++) {
            int from = moves.from[move];
            moves.to[move] = from;
            moves.value[move] = unmoved;
            int last = Math.min(from + REACH, length - 1);
            for (int place = Math.max(from - REACH, 0); place <= last; ) {
                places.clear();
                for (; place <= last && places.count < Moves.CAPACITY; place++) {
                    places.add(from, place, false);
                }
                pricer.price(places, moves.value[move] + 1);
                keepBest(moves, move, salt);
            }
        }
    }

    private void keepBest(Moves moves, int move, int salt) {
        for (int tried = 0; tried < places.count; tried++) {
            long value = places.value[tried];
            int place = places.to[tried];
            if (value < moves.value[move] || (value == moves.value[move] && wins(place, moves.to[move], salt))) {
                moves.value[move] = value;
                moves.to[move] = place;
            }
        }
    }

    private static boolean wins(int place, int rival, int salt) {
        int lead = Reinserter.rank(rival, salt) - Reinserter.rank(place, salt);
        return lead > 0 || (lead == 0 && place < rival);
    }
}
