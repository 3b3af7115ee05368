package org.onecenter.internal.decoders;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the MAVLink messages of any number of systems into reports: {@code GLOBAL_POSITION_INT} under the system's id,
 * and Remote ID under the aircraft's. The offsets are those of the common dialect's wire order.
 *
 * <p>A system that sends no {@code GLOBAL_POSITION_INT}, such as a plain tracker, is followed by its {@code GPS_RAW_INT}.
 *
 * <p>{@code SYSTEM_TIME} is not used, because real autopilots send zero or a time that is many seconds off.
 */
public final class MavlinkDecoder {
    private static final int HEARTBEAT = 0;
    private static final int GPS_RAW_INT = 24;
    private static final int GLOBAL_POSITION_INT = 33;
    private static final int OPEN_DRONE_ID_BASIC_ID = 12900;
    private static final int OPEN_DRONE_ID_LOCATION = 12901;

    private static final int TYPE_ANTENNA_TRACKER = 5;
    private static final int TYPE_GROUND_STATION = 6;
    private static final int USUAL_GROUND_STATION_ID = 255;
    private static final int FIX_TYPE_2D = 2;
    private static final int FIX_TYPE_3D = 3;
    private static final int UNKNOWN_SPEED = 0xFFFF;

    /** A system's raw fixes wait this many seconds, or until they are this many, for a position of its own estimate. */
    private static final double RAW_WAIT = 5;

    private static final int MOST_RAW_WAITING = 100;

    /** The sea is nowhere further from the ellipsoid than this, in metres. */
    private static final double MAX_GEOID_HEIGHT = 110;

    /** A system's source of positions is given up for another after this many seconds of silence. */
    private static final double SOURCE_TIMEOUT = 3;

    private final ReportListener listener;
    private final double maxLag;
    private final RemoteIdDecoder remoteId;
    private final Map<Integer, Vehicle> vehicles = new HashMap<>();

    /** @param maxLag how long before its arrival the boot clock may date a position; 0 dates it by the arrival */
    public MavlinkDecoder(ReportListener listener, double maxLag) {
        this.listener = listener;
        this.maxLag = maxLag;
        this.remoteId = new RemoteIdDecoder(listener);
    }

    public void decode(MavlinkFrame frame, double received) {
        Vehicle vehicle = vehicles.computeIfAbsent(frame.system(), Vehicle::new);
        switch (frame.messageId()) {
            case HEARTBEAT -> vehicle.heartbeat(frame);
            case GPS_RAW_INT -> vehicle.gps(frame, received);
            case GLOBAL_POSITION_INT -> vehicle.position(frame, received);
            case OPEN_DRONE_ID_BASIC_ID -> remoteId.basicId(frame);
            case OPEN_DRONE_ID_LOCATION -> {
                // An autopilot also tells its own Remote ID transmitter where it is, which is no second aircraft.
                if (RemoteIdDecoder.isAboutSender(frame) && vehicle.hasPositionAt(received)) {
                    listener.skipped(SkipReason.REPEATED);
                } else {
                    remoteId.location(frame, received);
                }
            }
            default -> {}
        }
    }

    /** What is known of one system. Its components are the autopilot, a companion computer, a gimbal and so on. */
    private final class Vehicle {
        private final int system;
        private final BitSet groundComponents = new BitSet();
        private int source = Integer.MAX_VALUE;
        private SenderClock clock = new SenderClock(maxLag);
        private double lastReceived = Double.NaN;
        private ByteBuffer lastPayload = ByteBuffer.allocate(0);
        private double accuracy = Double.NaN;
        private double geoidHeight = Double.NaN;
        private boolean estimates;
        private boolean followsRaw;
        private final List<PositionReport> rawWaiting = new ArrayList<>();

        Vehicle(int system) {
            this.system = system;
            if (system == USUAL_GROUND_STATION_ID) {
                groundComponents.set(0, 256);
            }
        }

        /** A ground station sends its own position for "follow me", and an antenna tracker always does. */
        void heartbeat(MavlinkFrame frame) {
            int type = frame.payload().get(4);
            groundComponents.set(frame.component(), type == TYPE_GROUND_STATION || type == TYPE_ANTENNA_TRACKER);
        }

        void gps(MavlinkFrame frame, double received) {
            ByteBuffer payload = frame.payload();
            // These two are in extension fields, which are zero in MAVLink 1 and from receivers that lack them.
            boolean hasFix = payload.get(28) >= FIX_TYPE_3D;
            int aboveEllipsoid = payload.getInt(30);
            double difference = (aboveEllipsoid - (double) payload.getInt(16)) / 1000;
            if (hasFix && aboveEllipsoid != 0 && Math.abs(difference) <= MAX_GEOID_HEIGHT) {
                geoidHeight = difference;
            }
            int millimetres = payload.getInt(34);
            accuracy = hasFix && millimetres > 0 ? millimetres / 1000.0 : Double.NaN;
            if (!estimates && payload.get(28) >= FIX_TYPE_2D && !groundComponents.get(frame.component())) {
                raw(payload, hasFix ? payload.getInt(16) / 1000.0 : Double.NaN, received);
            }
        }

        /** An unknown course is 655.35 degrees, which is out of range. */
        private void raw(ByteBuffer payload, double aboveSea, double received) {
            int speed = payload.getChar(24);
            rawWaiting.add(new PositionReport(
                    Integer.toString(system),
                    received,
                    payload.getInt(12) / 1e7,
                    payload.getInt(8) / 1e7,
                    new Height(aboveSea, aboveSea + geoidHeight),
                    GroundVelocity.level(
                            speed == UNKNOWN_SPEED ? Double.NaN : speed / 100.0, payload.getChar(26) / 100.0),
                    accuracy));
            followsRaw |= received - rawWaiting.get(0).time() >= RAW_WAIT || rawWaiting.size() == MOST_RAW_WAITING;
            if (followsRaw) {
                lastReceived = received;
                remoteId.useSystemId(system);
                rawWaiting.forEach(report -> report.deliverTo(listener));
                rawWaiting.clear();
            }
        }

        boolean hasPositionAt(double received) {
            return Math.abs(received - lastReceived) <= SOURCE_TIMEOUT;
        }

        void position(MavlinkFrame frame, double received) {
            ByteBuffer payload = frame.payload();
            estimates = true;
            if (groundComponents.get(frame.component())) {
                listener.skipped(SkipReason.GROUND_STATION);
            } else if (payload.getInt(4) == 0 && payload.getInt(8) == 0) {
                listener.skipped(SkipReason.NO_POSITION);
            } else if (isEcho(frame.component(), payload, received)) {
                listener.skipped(SkipReason.REPEATED);
            } else {
                if (source != frame.component()) {
                    source = frame.component();
                    clock = new SenderClock(maxLag);
                }
                lastReceived = received;
                lastPayload = payload;
                remoteId.useSystemId(system);
                report(payload, received).deliverTo(listener);
            }
        }

        /**
         * Whether another component or another link has already given this position. Of several components the one with
         * the least id is followed, since that is the autopilot.
         */
        private boolean isEcho(int component, ByteBuffer payload, double received) {
            return hasPositionAt(received) && (component > source || payload.equals(lastPayload));
        }

        /** The velocity is north, east and down in cm/s. The heading is where the nose points, and is not used. */
        private PositionReport report(ByteBuffer payload, double received) {
            double sinceBoot = Integer.toUnsignedLong(payload.getInt(0)) / 1000.0;
            double aboveSea = payload.getInt(12) / 1000.0;
            double north = payload.getShort(20) / 100.0;
            double east = payload.getShort(22) / 100.0;
            double course = (Math.toDegrees(StrictMath.atan2(east, north)) + 360) % 360;
            return new PositionReport(
                    Integer.toString(system),
                    clock.timeOf(sinceBoot, received),
                    payload.getInt(8) / 1e7,
                    payload.getInt(4) / 1e7,
                    new Height(aboveSea, aboveSea + geoidHeight),
                    new GroundVelocity(StrictMath.hypot(north, east), course, -payload.getShort(24) / 100.0),
                    accuracy);
        }
    }
}
