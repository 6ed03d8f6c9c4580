package org.rastergrade.lms.platform;

/** Ways in which the ids and names in a download are not simply those of the gradebook. */
public enum NamingHabit {
    /** A group's work bears the group's name and the id of one member. */
    GROUP_UNDER_MEMBER,
    /** A group's work bears the group's name and a number that some person may have too. */
    GROUP_NUMBERS_CLASH,
    /** Names are run together, as in "okaforada". */
    NAMES_RUN_TOGETHER,
    /** Some ids are replaced by internal ones, so a name may still find the row. */
    IDS_MAY_BE_REPLACED,
    /** What stands before the name is only probably a username. */
    USERNAME_IS_GUESSED
}
