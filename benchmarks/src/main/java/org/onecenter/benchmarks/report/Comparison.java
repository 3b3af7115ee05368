package org.onecenter.benchmarks.report;

import java.util.Comparator;
import java.util.Map;

/**
 * Our figure beside others for the same work.
 *
 * @param peers by name; the target is held against the fastest of them
 * @param others by name; other baselines, which are reported and have no target
 * @param events in our timeline
 */
public record Comparison(
        Target target, Figure ours, Map<String, Figure> peers, Map<String, Figure> others, long events) {
    Map.Entry<String, Figure> fastestPeer() {
        return peers.entrySet().stream()
                .min(Comparator.comparingDouble(peer -> peer.getValue().median()))
                .orElseThrow();
    }

    double ratio() {
        return target.ratio(ours, fastestPeer().getValue());
    }
}
