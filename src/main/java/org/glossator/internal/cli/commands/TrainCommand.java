package org.glossator.internal.cli.commands;

import java.nio.file.Path;
import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "train", description = "Train a language's tagger and lemmatiser on a CoNLL-U file.")
final class TrainCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "FILE", description = "CoNLL-U with any of LEMMA, UPOS, XPOS and FEATS.")
    private Path file;

    @Mixin
    private LanguageOption language;

    @Override
    public void run() {
        try (Application app = main.app()) {
            int tokens = app.training().train(language.code, file, main.err::println);
            main.out.println(
                    String.format(Locale.ROOT, "Trained the tagger of %s on %,d tokens", language.code, tokens));
        }
    }
}
