package gearbox.web;

import gearbox.report.Json;
import gearbox.report.Page;
import gearbox.report.teeth.TeethReport;
import gearbox.report.train.TrainReport;
import gearbox.train.synthesis.TeethResult;
import java.util.Map;

/** The train tab and the tooth-count tab, each of which shows its command's report and offers its files. */
final class ReportViews {
    private ReportViews() {}

    static Json train(Request request) {
        TrainReport report = Commands.solvedTrain(request);
        return view(report.page(), report.files());
    }

    static Json teeth(Request request) {
        TeethResult result = Commands.foundTeeth(request);
        return view(TeethReport.page(result), TeethReport.files(result));
    }

    private static Json view(Page page, Map<String, String> files) {
        return Blocks.page(page).put("files", files);
    }
}
