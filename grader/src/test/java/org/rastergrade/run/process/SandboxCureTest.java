package org.rastergrade.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;

class SandboxCureTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setting up uid map: Permission denied | .dockerenv                                            | - | APP_ARMOR
            loopback: Failed RTM_NEWADDR          | nothing                                               | - | APP_ARMOR
            Operation not permitted               | proc/sys/kernel/apparmor_restrict_unprivileged_userns | 1 | APP_ARMOR
            Operation not permitted               | proc/sys/kernel/apparmor_restrict_unprivileged_userns | 0 | UNKNOWN
            No permissions to create namespace    | .dockerenv                                            | - | DOCKER
            Can't mount proc                      | run/.containerenv                                     | - | PODMAN
            No permissions to create namespace    | proc/sys/kernel/unprivileged_userns_clone             | 0 | DEBIAN_SWITCH
            No space left on device               | proc/sys/user/max_user_namespaces                     | 0 | NO_NAMESPACES
            """)
    void theCureIsThatOfTheSystem(String complaint, String file, String content, SandboxCure cure) {
        Fixtures.write(root.resolve(file), content + "\n");

        assertThat(SandboxCure.of("bwrap: " + complaint, root)).isEqualTo(cure);
    }
}
