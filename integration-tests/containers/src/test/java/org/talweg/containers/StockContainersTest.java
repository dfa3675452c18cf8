package org.talweg.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.Talweg;
import org.talweg.containers.client.Client;
import org.talweg.containers.slow.SlowPlugin;

/** The built jars in other people's containers, with no host code of ours. */
@DisabledOnOs(OS.WINDOWS)
class StockContainersTest {
    /** cosh(x - 3) is least at 3, the data are 8 * 0.5^x, the mean of 1 and 3 is at most 2 + t(1) or 2 + z / sqrt(2), and the catalogue is as full as on a class path. */
    private static final String ANSWERS = "converged 3.0000, converged 8.0000 0.5000, intervals to 14.7062 3.3859, "
            + Talweg.create().parts().size() + " parts;";

    @TempDir
    Path folder;

    private StockContainers containers;

    @BeforeEach
    void packTheClient() throws Exception {
        containers = new StockContainers(folder, PackedBundle.of(Client.class, "client", "1.0.0", folder));
    }

    @Test
    void felixServesAClientAndItsGogoHasTheCommands() throws Exception {
        try (Dialogue felix = containers.felix()) {
            clientIsServedBeforeAndAfterARefresh(felix);
            commandsWork(felix);
        }
    }

    @Test
    void equinoxServesAClient() throws Exception {
        try (Dialogue equinox = containers.equinox()) {
            clientIsServedBeforeAndAfterARefresh(equinox);
        }
    }

    @Test
    @EnabledForJreRange(maxVersion = 22, disabledReason = "Karaf 4.4 calls Subject.getSubject, and so does not start")
    void karafInstallsTheFeatureServesAClientAndHasTheCommands() throws Exception {
        try (Dialogue karaf = containers.karaf()) {
            karaf.expect("@root");
            awaitCommand(karaf, "kar:list", "KAR Name");
            awaitCommand(karaf, "bundle:list", "START LEVEL");
            karaf.type("kar:install '" + StockContainers.karafArchive().toUri() + "'");
            karaf.type("bundle:install -s '" + containers.client().toUri() + "'");
            clientIsServedBeforeAndAfterARefresh(karaf);
            commandsWork(karaf);
        }
    }

    private void clientIsServedBeforeAndAfterARefresh(Dialogue container) throws Exception {
        assertThat(container.expect("client first: .*;")).endsWith(ANSWERS);
        Files.createFile(containers.signal());
        assertThat(container.expect("client refreshed: .*;")).endsWith(ANSWERS);
        if (OS.LINUX.isCurrentOs()) {
            assertThat(container.listeningSockets()).isEmpty();
        }
    }

    private void commandsWork(Dialogue shell) throws Exception {
        awaitCommand(shell, "talweg:solves", "no solve is running");
        shell.type("talweg:solve 'a^2 + b^2 = 25' 'a = 0.75*b' 'b >= 1'").expect("solve \\d+ has started");
        shell.type("talweg:result").expect("status +converged.*\\s+a +3\\s+b +4\\s");

        Path slow = PackedBundle.of(SlowPlugin.class, "slow", "1.0.0", folder);
        shell.type("talweg:bundle install " + slow).expect("installed slow 1.0.0: direction slow");
        shell.type("talweg:bundle install " + slow).expect("slow 1.0.0 is already installed");
        shell.type("talweg:minimize --problem mgh/rosenbrock --algorithm 'line-search(direction=slow)'")
                .expect("has started");
        shell.type("talweg:bundle install " + PackedBundle.of(SlowPlugin.class, "slow", "2.0.0", folder));
        shell.type("talweg:describe slow").expect("bundle +slow 2.0.0");
        shell.type("talweg:bundle remove slow").expect("removed slow 2.0.0");
        shell.type("talweg:describe slow").expect("bundle +slow 1.0.0");

        shell.type("talweg:bundle remove slow").expect("stopped slow 1.0.0");
        shell.type("talweg:bundle list").expect("slow +1.0.0 +stopped");
        shell.type("talweg:solves").expect("direction slow +slow +1.0.0");
        shell.type("talweg:cancel").type("talweg:result").expect("status +cancelled");
        shell.type("talweg:bundle remove slow").expect("no plug-in is named slow");
    }

    // A console opens before all of its commands have come.
    private static void awaitCommand(Dialogue shell, String command, String answer) throws Exception {
        for (int attempt = 0; attempt < 200; attempt++) {
            if (shell.type(command).expect(answer + "|not found").endsWith(answer)) {
                return;
            }
            Thread.sleep(300);
        }
        throw new AssertionError("the shell has no command " + command);
    }
}
