package edu.sectioning.solving.linear;

import edu.sectioning.solving.linear.Pool.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Rounds columns up, a batch at a time, and solves again, for as long as the objective stays at its target. */
final class Dive {
    private static final double WHOLE = 1e-5;
    private static final int PRICING_ROUNDS = 2;

    private final Relaxation relaxation;
    private final long toBeat;
    private long target;

    Dive(Relaxation relaxation, long toBeat) {
        this.relaxation = relaxation;
        this.toBeat = toBeat;
        this.target = Relaxation.roundUp(relaxation.objective());
    }

    static int wholePart(double value) {
        return (int) Math.floor(value + WHOLE);
    }

    void run() {
        List<Column> open = fractional();
        int batch = open.size();
        while (!open.isEmpty() && target < toBeat && !relaxation.isSpent()) {
            batch = Math.max(1, Math.min(batch, open.size() / 4));
            double[] values = open.stream().mapToDouble(column -> column.value).toArray();
            while (batch > 0 && !roundUp(open.subList(0, batch), values)) {
                batch = batch == 2 ? 1 : batch / 3;
            }
            if (batch == 0 && !roundDown(open.get(0), values[0])) {
                return;
            }

            batch *= 2;
            open = fractional();
        }
    }

    /** Each pool's column that is nearest below a whole number, the nearest first. */
    private List<Column> fractional() {
        Comparator<Column> nearest = Comparator.comparingDouble(column -> -fraction(column));
        List<Column> open = new ArrayList<>();
        for (Pool pool : relaxation.pools()) {
            pool.columns().stream()
                    .filter(column -> fraction(column) > WHOLE)
                    .min(nearest)
                    .ifPresent(open::add);
        }
        open.sort(nearest);
        return open;
    }

    private static double fraction(Column column) {
        return column.value - wholePart(column.value);
    }

    /** Takes the rounding back if it misses the target. */
    private boolean roundUp(List<Column> batch, double[] values) {
        double[] before =
                batch.stream().mapToDouble(column -> column.takers.lb()).toArray();
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).takers.setLb(wholePart(values[i]) + 1);
        }
        boolean reached = relaxation.reaches(target, batch.size() == 1 ? PRICING_ROUNDS : 0);
        for (int i = 0; !reached && i < batch.size(); i++) {
            batch.get(i).takers.setLb(before[i]);
        }
        return reached;
    }

    /** The target gives way if this misses it too. False at a dead end. */
    private boolean roundDown(Column column, double value) {
        column.takers.setUb(wholePart(value));
        if (!relaxation.reaches(target, PRICING_ROUNDS) && !relaxation.reaches(toBeat - 1, 0)) {
            return false;
        }
        target = Math.max(target, Relaxation.roundUp(relaxation.objective()));
        return true;
    }
}
