package org.onecenter.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class OneCenterTest {
    private static double[] p(double... values) {
        return values;
    }

    @Test
    void noPointsGiveNoArcs() {
        assertThat(OneCenter.of(3).solve(0, 1).arcs()).isEmpty();
    }

    @Test
    void aPlanIsCutToTheSpanThatIsSolved() {
        List<Piece> route = Piece.waypoints(p(0, 2, 4, 6), new double[][] {p(0, 0), p(2, 0), p(2, 2), p(0, 2)}, false);
        OneCenter fleet = OneCenter.of(2).addMobile("v", route);
        assertThat(fleet.solve(3, 5).arcs())
                .map(arc -> arc.from() + " " + arc.to())
                .containsExactly("3.0 4.0", "4.0 5.0");
        assertThat(fleet.solve(3, 5).centerAt(3)).containsExactly(p(2, 1), within(1e-12));
        assertThat(fleet.solve(-9, 9).arcs()).map(Arc::from).containsExactly(0.0, 2.0, 4.0);
        assertThat(fleet.solve(6, 9).arcs()).isEmpty();
    }

    @Test
    void aPointIsCopiedAndCanBeReplaced() {
        double[] position = p(1, 2);
        OneCenter fleet = OneCenter.of(2).addMobile("A", Motion.standing(9, 9)).addStatic("A", position);
        position[0] = 5;
        assertThat(fleet.solve(0, 1).centerAt(0)).containsExactly(1, 2);
    }

    @Test
    void aPoleMattersOnlyWithinTheSpan() {
        OneCenter fleet = OneCenter.of(2).addMobile("v", Motion.rational(new double[][] {p(1), p(0)}, p(-3, 1)));
        assertThat(fleet.solve(0, 2).centerAt(1)).containsExactly(p(-0.5, 0), within(1e-12));
        assertThatThrownBy(() -> fleet.solve(0, 3))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.kind()).isEqualTo(InvalidInputException.Kind.POLE))
                .hasMessageStartingWith("point v: ");
    }

    @Test
    void badInputIsRefusedAndChangesNothing() {
        OneCenter fleet = OneCenter.of(2).addStatic("A", 1, 2);
        Piece piece = new Piece(0, 2, Motion.standing(0, 0));
        assertThatThrownBy(() -> fleet.addStatic("A", 1, 2, 3)).hasMessage("point A has 3 coordinates, not 2");
        assertThatThrownBy(() -> fleet.addStatic("A", 1, Double.NaN)).hasMessage("a coordinate of A is NaN");
        assertThatThrownBy(() -> fleet.addMobile("A", List.of(piece, piece))).hasMessageContaining("starts at 0.0");
        assertThatThrownBy(() -> fleet.range(0)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> fleet.range(Double.NaN)).hasMessage("the range is NaN");
        assertThatThrownBy(() -> fleet.solve(1, 1)).hasMessageContaining("not after its start");
        assertThatThrownBy(() -> OneCenter.of(17)).hasMessageContaining("2 to 16");
        assertThat(fleet.solve(0, 1).centerAt(0)).containsExactly(1, 2);
    }
}
