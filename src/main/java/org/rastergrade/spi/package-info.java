/** The interfaces that students implement. Pixel centres lie on integers, and y grows upward. */
package org.rastergrade.spi;
