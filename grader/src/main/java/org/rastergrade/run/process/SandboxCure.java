package org.rastergrade.run.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What to do about a bubblewrap that is installed, but that this system does not let work. */
enum SandboxCure {
    PODMAN(
            "Start the container with: podman run --security-opt unmask=ALL --security-opt seccomp=unconfined --security-opt label=disable ..."),
    DOCKER("Start the container with: docker run --security-opt seccomp=unconfined --security-opt apparmor=unconfined"
            + " --security-opt systempaths=unconfined ..."),
    APP_ARMOR(
            "AppArmor forbids it to make namespaces, as on Ubuntu 24.04. Allow that until the next restart with:"
                    + " sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0. The manual's page on isolation has a profile that lasts."),
    DEBIAN_SWITCH("User namespaces are off. Switch them on with: sudo sysctl -w kernel.unprivileged_userns_clone=1."),
    NO_NAMESPACES("User namespaces are off. Switch them on with: sudo sysctl -w user.max_user_namespaces=15000."),
    UNKNOWN("Ask this machine's administrator to allow unprivileged user namespaces, or grade on another.");

    final String advice;

    SandboxCure(String advice) {
        this.advice = advice;
    }

    /** {@code root} is that of the file system. */
    static SandboxCure of(String complaint, Path root) {
        // Only AppArmor lets the namespaces be made and then denies their use, also when it is that of a container's
        // host.
        if (complaint.contains("RTM_NEWADDR") || complaint.contains("uid map: Permission denied")) {
            return APP_ARMOR;
        }
        if (Files.exists(root.resolve("run/.containerenv"))) {
            return PODMAN;
        }
        if (Files.exists(root.resolve(".dockerenv"))) {
            return DOCKER;
        }
        if (isSet(root, "kernel/apparmor_restrict_unprivileged_userns", "1")) {
            return APP_ARMOR;
        }
        if (isSet(root, "kernel/unprivileged_userns_clone", "0")) {
            return DEBIAN_SWITCH;
        }
        return isSet(root, "user/max_user_namespaces", "0") ? NO_NAMESPACES : UNKNOWN;
    }

    private static boolean isSet(Path root, String setting, String value) {
        try {
            return Files.readAllLines(root.resolve("proc/sys").resolve(setting)).contains(value);
        } catch (IOException e) {
            return false;
        }
    }
}
