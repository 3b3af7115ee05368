package org.onecenter.benchmarks.engine;

import org.onecenter.benchmarks.peers.Peer;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameter that only the peers' benchmarks have. */
@State(Scope.Thread)
public class PeerChoice {
    @Param("MINIBALL")
    public Peer peer = Peer.MINIBALL;
}
