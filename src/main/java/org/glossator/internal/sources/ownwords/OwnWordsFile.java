package org.glossator.internal.sources.ownwords;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The text of the user's words. Each line names its own word, so that a damaged one takes no other with it, and a
 * change rewrites only that word's lines: comments and damaged lines keep their bytes.
 */
final class OwnWordsFile {
    private static final String VERSION = "1";
    private static final String NONE = "_";
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String HEADER =
            """
            # Your own words, for Glossator. Edit them freely, and save as UTF-8.
            # Tabs separate the fields, and _ stands for none. Parts of speech and features are Universal Dependencies'.
            #   word     LEMMA  POS  FEATURES        features of all its forms, as Animacy=Anim|Gender=Masc
            #   meaning  LEMMA  POS  TEXT            in English, the main one first
            #   form     LEMMA  POS  FORM  FEATURES  one cell of its table; a word with none is invariable
            format\t"""
                    + VERSION + "\n";

    private final List<Line> lines = new ArrayList<>();
    private final Map<OwnWord.Key, Draft> drafts = new LinkedHashMap<>();
    private final List<String> damage = new ArrayList<>();

    /** Its bytes are held as Latin-1, which loses none of them. */
    private record Line(String bytes, OwnWord.@Nullable Key word) {}

    private static final class Draft {
        Features features = Features.NONE;
        final List<Form> forms = new ArrayList<>();
        final List<String> meanings = new ArrayList<>();
    }

    /** Fails only for a file that is unreadable as a whole. */
    OwnWordsFile(byte[] content) {
        String bytes = content.length == 0 ? HEADER : new String(utf8(content), ISO_8859_1);
        for (String line : bytes.lines().toList()) {
            OwnWord.Key word = null;
            try {
                word = take(UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(line.getBytes(ISO_8859_1)))
                        .toString());
            } catch (CharacterCodingException e) {
                damage.add("line " + (lines.size() + 1) + ": it is not UTF-8");
            } catch (Problem problem) {
                if (problem.type() != Problem.Type.BAD_CALL) {
                    throw problem;
                }
                damage.add("line " + (lines.size() + 1) + ": " + problem.getMessage());
            }
            lines.add(new Line(line, word));
        }
    }

    private static byte[] utf8(byte[] content) {
        String start = new String(content, 0, Math.min(2, content.length), ISO_8859_1);
        try {
            if (start.equals("\u00ff\u00fe") || start.equals("\u00fe\u00ff")) {
                return UTF_16.newDecoder()
                        .decode(ByteBuffer.wrap(content))
                        .toString()
                        .getBytes(UTF_8);
            }
        } catch (CharacterCodingException e) {
            throw Problem.failure("it is broken UTF-16; save it as UTF-8", e);
        }
        return content;
    }

    private OwnWord.@Nullable Key take(String line) {
        String text = (line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line).strip();
        if (text.isEmpty() || text.startsWith("#")) {
            return null;
        }
        if (text.matches("format\\s.*")) {
            String version = text.substring("format".length()).strip();
            if (!version.equals(VERSION)) {
                throw Problem.failure("it has format " + version + ", and this Glossator reads format " + VERSION);
            }
            return null;
        }
        List<String> fields = List.of(text.split(" *\t *", -1));
        OwnWord piece = piece(fields);
        Draft draft = drafts.computeIfAbsent(piece.key(), key -> new Draft());
        List<Form> forms = fields.get(0).equals("form") ? piece.forms() : List.of();
        Features features = draft.features.with(piece.features());
        if (draft.forms.size() + forms.size() > OwnWord.MOST_FORMS
                || draft.meanings.size() + piece.meanings().size() > OwnWord.MOST_MEANINGS
                || features.toString().length() > OwnWord.LONGEST_FEATURES) {
            throw Problem.badCall(piece.key() + " has too many lines of this kind");
        }
        draft.features = features;
        draft.forms.addAll(forms);
        draft.meanings.addAll(piece.meanings());
        return piece.key();
    }

    /** What one line says, as a word of its own. */
    private static OwnWord piece(List<String> fields) {
        String kind = fields.get(0);
        if (!Set.of("word", "meaning", "form").contains(kind)) {
            throw Problem.badCall("it does not begin with word, meaning or form and a tab");
        }
        int least = kind.equals("word") ? 2 : 4;
        int most = kind.equals("form") ? 5 : 4;
        if (fields.size() < least || fields.size() > most) {
            throw Problem.badCall("a " + kind + " line has " + most + " fields, not " + fields.size());
        }
        String lemma = fields.get(1);
        Pos pos = field(fields, 2).equals(NONE) ? null : Pos.parse(fields.get(2));
        String value = field(fields, 3);
        return switch (kind) {
            case "word" -> new OwnWord(lemma, pos, Features.parse(value), List.of(), List.of());
            case "meaning" -> new OwnWord(lemma, pos, Features.NONE, List.of(), List.of(fields.get(3)));
            default -> {
                Form form = new Form(fields.get(3), Features.parse(field(fields, 4)));
                yield new OwnWord(lemma, pos, Features.NONE, List.of(form), List.of());
            }
        };
    }

    private static String field(List<String> fields, int index) {
        return index < fields.size() && !fields.get(index).isEmpty() ? fields.get(index) : NONE;
    }

    List<OwnWord> words() {
        List<OwnWord> words = new ArrayList<>();
        drafts.forEach((key, draft) ->
                words.add(new OwnWord(key.lemma(), key.pos(), draft.features, draft.forms, draft.meanings)));
        return words;
    }

    List<String> damage() {
        return damage;
    }

    /** The content without some words, and with another in the place of the first of them, or else at the end. */
    byte[] changed(Set<OwnWord.Key> removed, @Nullable OwnWord added) {
        List<String> kept = new ArrayList<>();
        int place = -1;
        for (Line line : lines) {
            if (line.word() == null || !removed.contains(line.word())) {
                kept.add(line.bytes());
            } else if (place < 0) {
                place = kept.size();
            }
        }
        if (added != null && place >= 0) {
            kept.add(place, bytesOf(added));
        } else if (added != null) {
            kept.addAll(List.of("", bytesOf(added)));
        } else if (place > 0 && kept.get(place - 1).isEmpty()) {
            kept.remove(place - 1);
        }
        return kept.stream().collect(Collectors.joining("\n", "", "\n")).getBytes(ISO_8859_1);
    }

    private static String bytesOf(OwnWord word) {
        String key = "\t" + word.lemma() + "\t" + (word.pos() == null ? NONE : word.pos()) + "\t";
        List<String> text = new ArrayList<>(List.of("word" + key + written(word.features())));
        word.meanings().forEach(meaning -> text.add("meaning" + key + meaning));
        word.forms().forEach(form -> text.add("form" + key + form.form() + "\t" + written(form.features())));
        return new String(String.join("\n", text).getBytes(UTF_8), ISO_8859_1);
    }

    private static String written(Features features) {
        return features.isEmpty() ? NONE : features.toString();
    }
}
