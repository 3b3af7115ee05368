package org.onecenter.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.onecenter.geometry.Arc;
import org.onecenter.geometry.Cause;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.RationalFunction;
import org.onecenter.geometry.Timeline;
import org.onecenter.internal.records.Samples;

class ScenarioViewTest {
    private final ScenarioView view = new ScenarioView();

    static Arc arc(double from, double to, String id) {
        RationalFunction zero = new RationalFunction(new double[] {0}, new double[] {1});
        return new Arc(from, to, Cause.PLAN, List.of(id), Motion.standing(1, 2), zero, false);
    }

    static CenterUpdate update(String scenario, boolean reset, double from, double to, Arc... arcs) {
        return new CenterUpdate(scenario, 0, from, from, from, to, List.of(arcs), reset, false, null);
    }

    @Test
    void anUpdateReplacesAllFromItsStartOn() {
        view.apply(update("s", false, 0, 9, arc(0, 4, "a"), arc(4, 9, "b")));
        Timeline before = view.timeline();
        view.apply(update("s", false, 2, 7, arc(5, 7, "c")));
        assertThat(view.timeline().arcs()).containsExactly(arc(0, 2, "a"), arc(5, 7, "c"));
        assertThat(view.arcs(1, 5)).containsExactly(arc(0, 2, "a"));
        assertThat(view.arcs(2, 6)).containsExactly(arc(5, 7, "c"));
        assertThat(view.arcAt(3)).isEmpty();
        assertThat(List.of(view.knows(-1), view.knows(3), view.knows(7))).containsExactly(false, true, false);
        assertThat(before.arcs()).containsExactly(arc(0, 4, "a"), arc(4, 9, "b"));
    }

    @Test
    void aResetReplacesThePastToo() {
        view.apply(update("s", false, 0, 4, arc(0, 4, "a")));
        view.apply(update("s", true, 6, 7, arc(6, 7, "b")));
        assertThat(view.timeline().arcs()).containsExactly(arc(6, 7, "b"));
        assertThat(view.from()).isEqualTo(6);
    }

    @Test
    void historyIsBounded() {
        ScenarioView recent = new ScenarioView(10);
        for (int time = 0; time <= 1000; time += 5) {
            recent.apply(update("s", false, time, time + 5, arc(time, time + 5, "a")));
        }
        assertThat(recent.timeline().arcs()).hasSize(3);
        assertThat(recent.from()).isEqualTo(990);
    }

    @Test
    void refusesAnotherScenario() {
        view.apply(update("s", false, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> view.apply(update("t", false, 0, 1)));
    }

    @Test
    void answersFromAnUpdatesJsonAndWritesItBack() {
        byte[] json = Samples.json("{'v':1,'scenario':'s','seq':2,'clock':0,'present':0.5,'from':0,'to':4,'arcs':["
                + "{'from':0,'to':4,'cause':'support','support':['A','B','v'],"
                + "'center':{'epoch':0,'scale':1,'num':[[0,0,1],[16,4,-1]],'den':[8,2]},"
                + "'radiusSquared':{'num':[256,128,48,8,2],'den':[64,32,4]}}]}");
        view.apply(CenterUpdate.fromJson(json));
        assertThat(view.timeline().centerAt(2)).containsExactly(new double[] {1.0 / 3, 5.0 / 3}, within(1e-15));
        assertThat(view.timeline().radiusAt(2)).isCloseTo(Math.sqrt(50) / 3, within(1e-15));
        assertThat(view.latest().toJson()).isEqualTo(json);
    }

    @Test
    void refusesJsonOfALaterVersionOrOutOfOrder() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CenterUpdate.fromJson(Samples.json("{'v':2}")))
                .withMessage("not a center update: v is 2, but this client reads 1");
        assertThatIllegalArgumentException().isThrownBy(() -> update("s", false, 1, 2, arc(0, 2, "a")));
        assertThatIllegalArgumentException().isThrownBy(() -> update("s", false, 0, 1, arc(0, 2, "a")));
    }
}
