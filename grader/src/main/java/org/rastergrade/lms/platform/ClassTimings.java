package org.rastergrade.lms.platform;

import java.util.List;
import java.util.Map;
import org.rastergrade.assess.adjustment.LmsTiming;

/** An LMS's word on the lateness of each submission, by its id, and what the instructor should know about it. */
public record ClassTimings(Map<String, LmsTiming> byId, List<String> notices) {}
