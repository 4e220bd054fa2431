package dev.twinmark.benchmarks.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.LimitExceededException.Limit;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The verdict on growth, given costs that are computed and not measured. */
class GrowthTest {
    private static final int SIZE = 10_000;

    @Test
    void linearCostGrowsTenfold() {
        Growth growth = ofTime(n -> 50 * n);
        assertEquals(10, growth.time(), 0.01);
        assertTrue(growth.isLinear());
    }

    @Test
    void aLogarithmIsTolerated() {
        assertTrue(ofTime(n -> n * Math.log(n)).isLinear());
    }

    @Test
    void quadraticTimeIsAFault() {
        Growth growth = ofTime(n -> n * n / 100);
        assertEquals(100, growth.time(), 0.01);
        assertFalse(growth.isLinear());
    }

    @Test
    void theThreeHalvesPowerIsAFault() {
        assertFalse(ofTime(n -> Math.pow(n, 1.5)).isLinear());
    }

    @Test
    void quadraticAllocationIsAFault() {
        assertFalse(Growth.measure(SIZE, n -> new Cost(n, n, (long) n * n, null))
                .isLinear());
    }

    @Test
    void oneSteepStepIsNoFault() {
        assertTrue(ofTime(n -> n > SIZE ? 50 * n : 5 * n).isLinear());
    }

    @Test
    void growthThatALimitStopsIsNoFault() {
        Growth growth = Growth.measure(
                SIZE, n -> n > SIZE ? new Cost(n, 3_000_000_000L, 0, Limit.EXPANSION) : new Cost(n, n, 0, null));
        assertTrue(growth.isLinear());
    }

    @Test
    void aRefusalThatTakesQuadraticTimeIsAFault() {
        assertFalse(Growth.measure(SIZE, n -> new Cost(n, (long) n * n, 0, Limit.NESTING))
                .isLinear());
    }

    private static Growth ofTime(DoubleUnaryOperator nanos) {
        return Growth.measure(SIZE, n -> new Cost(n, (long) nanos.applyAsDouble(n), 0, null));
    }
}
