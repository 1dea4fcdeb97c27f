package gearbox.report.sweep;

import gearbox.setting.BadInputException;
import gearbox.setting.Words;
import gearbox.speedbox.sweep.Survey;
import java.util.Locale;

/** The formats that a sweep's rows are written in. */
public enum RowFormat {
    CSV,
    JSONL,
    JSON;

    /** The format that a file's name asks for: CSV, unless it is named as JSON. */
    public static RowFormat ofFile(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(xls[xmb]?|ods)")) {
            throw new BadInputException(
                    "out",
                    "got " + Words.quote(file) + ", expected a .csv, .jsonl or .json file; spreadsheets open .csv");
        }
        if (name.endsWith(".jsonl") || name.endsWith(".ndjson")) return JSONL;
        return name.endsWith(".json") ? JSON : CSV;
    }

    public RowText of(Survey survey) {
        return this == CSV ? new CsvRows(survey) : new JsonRows(survey, this == JSON);
    }
}
