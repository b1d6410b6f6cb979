package org.bregman.io.read;

import java.util.List;
import java.util.regex.Pattern;
import org.bregman.base.InputException;

/** Formats that say what they are and are not read. They are refused by name, with the way out. */
final class ForeignFormats {
    private record Format(String start, String name, String remedy) {}

    private static final String CSV = "Save the table as CSV.";
    private static final List<Format> FORMATS = List.of(
            new Format("\u00d0\u00cf\u0011\u00e0", "an old or encrypted Excel file", "Save it as .xlsx or CSV."),
            new Format(
                    "(?s)MATLAB 7\\.3|.{124}(\0\2IM|\2\0MI)",
                    "a MATLAB file of version 7.3, which is HDF5",
                    "Save it with the option -v7."),
            new Format("Octave-1-[LB]", "a binary file of Octave", "Save it with the option -v7 or -text."),
            new Format("\u0089HDF", "an HDF5 file", CSV),
            new Format("CDF[\u0001\u0002\u0005]", "a netCDF file", CSV),
            new Format("PAR1\u0015", "a Parquet file", CSV),
            new Format("ARROW1\0", "an Arrow or Feather file", CSV),
            new Format("SQLite format 3", "an SQLite database", CSV),
            new Format("(RD[XA]\\d\\n|X\\n\0\0)", "a saved object of R", "Write it with write.csv."),
            new Format(
                    "\u0080[\u0002-\u0005]",
                    "a Python pickle, which is code and is never run",
                    "Save the array with numpy.save."),
            new Format(
                    "(BZh\\d1AY|\u00fd7zXZ|\\(\u00b5/\u00fd|7z\u00bc\u00af|\u001f\u008b)",
                    "packed with bzip2, xz, zstd or 7-Zip, or twice with gzip",
                    "Unpack it first."),
            new Format("%PDF-", "a PDF document", CSV),
            new Format("ply\\r?\\nformat ", "a PLY mesh", "Save its vertices as CSV."),
            new Format(
                    "(ST)?C?N?4?n?OFF\\s+(#[^\\n]*\\s+){0,50}\\d+ +\\d+ +\\d+\\s",
                    "an OFF mesh",
                    "Save its vertices as CSV."),
            new Format("# vtk DataFile", "a VTK file", "Save its points as CSV."),
            new Format("# \\.PCD", "a PCD point cloud", "Save its points as CSV."),
            new Format("(%[^\\n]*\\n|\\s){0,300}(?i:@relation)\\s", "an ARFF file of Weka", CSV),
            new Format("<\\?xml|(?i:<!doctype html|<html)", "an XML or HTML document", CSV));

    private ForeignFormats() {}

    /** The start is the first bytes of the file, one character each. */
    static void refuse(String start) {
        for (Format format : FORMATS) {
            if (Pattern.compile(format.start()).matcher(start).lookingAt()) {
                throw new InputException("this is " + format.name() + ". " + format.remedy());
            }
        }
    }
}
