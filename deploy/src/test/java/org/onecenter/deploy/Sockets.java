package org.onecenter.deploy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A process's sockets, from Linux's {@code /proc}. */
final class Sockets {
    private static final String LISTEN = "0A";

    private Sockets() {}

    static List<InetSocketAddress> listening(long pid) throws IOException {
        Path process = Path.of("/proc", Long.toString(pid));
        Set<String> open = openFiles(process);
        List<InetSocketAddress> addresses = new ArrayList<>();
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(process.resolve("net"), "{tcp,tcp6}")) {
            for (Path table : tables) {
                for (String line : Files.readAllLines(table)) {
                    String[] columns = line.strip().split("[ :]+", -1);
                    if (columns[5].equals(LISTEN) && open.contains("socket:[" + columns[13] + "]")) {
                        addresses.add(new InetSocketAddress(address(columns[1]), Integer.parseInt(columns[2], 16)));
                    }
                }
            }
        }
        return addresses;
    }

    private static Set<String> openFiles(Path process) throws IOException {
        Set<String> names = new HashSet<>();
        try (DirectoryStream<Path> links = Files.newDirectoryStream(process.resolve("fd"))) {
            for (Path link : links) {
                try {
                    names.add(Files.readSymbolicLink(link).toString());
                } catch (NoSuchFileException e) {
                    // It was closed since the listing.
                }
            }
        }
        return names;
    }

    /** The kernel prints an address as 32-bit words in the machine's byte order. */
    private static InetAddress address(String hex) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(hex.length() / 2).order(ByteOrder.nativeOrder());
        for (int i = 0; i < hex.length(); i += 8) {
            bytes.putInt(Integer.parseUnsignedInt(hex, i, i + 8, 16));
        }
        return InetAddress.getByAddress(bytes.array());
    }
}
