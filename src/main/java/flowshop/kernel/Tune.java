package flowshop.kernel;

public final class Tune {
    public static final java.util.Map<String, Double> P = new java.util.HashMap<>();

    public static double get(String name, double otherwise) {
        Double v = P.get(name);
        return v == null ? otherwise : v;
    }
}
