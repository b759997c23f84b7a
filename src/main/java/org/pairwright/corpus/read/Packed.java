package org.pairwright.corpus.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Opens a file that may be packed with gzip, bzip2 or xz. Its content tells, whatever its name. */
public final class Packed {
    /** A regular expression for what packing may add to a file's name. */
    public static final String ENDING = "(?:\\.(?:gz|bz2|xz))?";

    private static final int HEAD_BYTES = 12;

    /** Zip (which takes in .xlsx, .ods and .docx), older Office files, PDF, 7z and Zstandard. */
    private static final List<String> OTHER_FORMATS =
            List.of("PK\3\4", "\u00D0\u00CF\u0011\u00E0", "%PDF-", "7z\u00BC\u00AF", "(\u00B5/\u00FD");

    private Packed() {}

    /** The file's bytes, unpacked. It may be a pipe. */
    public static InputStream open(Path file) {
        InputStream in = AtomicFiles.open(file);
        try {
            return unpacking(in, file);
        } catch (RuntimeException e) {
            IOUtils.closeQuietly(in);
            throw e;
        }
    }

    /** Waits for no more than the first bytes to arrive, since someone may be typing them. */
    public static InputStream unpacking(InputStream packed, Path name) {
        InputStream in = new BufferedInputStream(packed, 1 << 16);
        byte[] head = new byte[HEAD_BYTES];
        int length;
        try {
            in.mark(HEAD_BYTES);
            length = Math.max(0, in.read(head));
            in.reset();
        } catch (IOException e) {
            throw InputException.cannotRead(name, e);
        }
        String start = new String(head, 0, length, StandardCharsets.ISO_8859_1);
        if (OTHER_FORMATS.stream().anyMatch(start::startsWith)) {
            throw new InputException(
                    SourceLocation.of(name),
                    "This is not a text file, nor one packed with gzip, bzip2 or xz.",
                    "Unpack an archive first. Save a document as plain text, and a spreadsheet as CSV, or as .xlsx with both languages in it.");
        }
        try {
            if (GzipCompressorInputStream.matches(head, length)) {
                return checked(
                        GzipCompressorInputStream.builder()
                                .setInputStream(in)
                                .setDecompressConcatenated(true)
                                .get(),
                        name);
            }
            // The library's test is three letters, with which a text may begin.
            if (start.matches("(?s)BZh[1-9](1AY&SY|\u0017rE8P).*")) {
                return checked(new BZip2CompressorInputStream(in, true), name);
            }
            return XZUtils.matches(head, length)
                    ? checked(
                            XZCompressorInputStream.builder()
                                    .setInputStream(in)
                                    .setDecompressConcatenated(true)
                                    .get(),
                            name)
                    : in;
        } catch (IOException e) {
            throw damaged(name);
        }
    }

    private static InputStream checked(InputStream unpacked, Path name) {
        return new ProxyInputStream(unpacked) {
            @Override
            protected void handleIOException(IOException e) {
                throw damaged(name);
            }
        };
    }

    private static InputException damaged(Path name) {
        return new InputException(
                SourceLocation.of(name), "The packed file is damaged or cut short.", "Copy or compress it again.");
    }
}
