/** What every module shares: errors for users, progress, the data folder, and safe reading and writing of files. */
@NullMarked
package org.orthoscope.base;

import org.jspecify.annotations.NullMarked;
