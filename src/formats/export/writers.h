#pragma once

#include "formats/export/targets.h"

#include <QCoreApplication>

namespace easeline
{

struct ExportText {
    Q_DECLARE_TR_FUNCTIONS(ExportText)
};

Export writeCss(const ExportRequest& request);
Export writeCssLinear(const ExportRequest& request);
Export writeCssCubic(const ExportRequest& request);
Export writeCssFallback(const ExportRequest& request);
Export writeScss(const ExportRequest& request);
Export writeTailwind(const ExportRequest& request);
Export writeWebAnimations(const ExportRequest& request);
Export writeMotion(const ExportRequest& request);
Export writeGsap(const ExportRequest& request);
Export writeReactNative(const ExportRequest& request);
Export writeSwiftUi(const ExportRequest& request);
Export writeCoreAnimation(const ExportRequest& request);
Export writeAndroid(const ExportRequest& request);
Export writeCompose(const ExportRequest& request);
Export writeFlutter(const ExportRequest& request);
Export writeQt(const ExportRequest& request);
Export writeQml(const ExportRequest& request);
Export writeXaml(const ExportRequest& request);
Export writeSvg(const ExportRequest& request);
Export writeLottie(const ExportRequest& request);
Export writeTokens(const ExportRequest& request);
Export writeUnity(const ExportRequest& request);
Export writeAfterEffects(const ExportRequest& request);
Export writeUrl(const ExportRequest& request);

} // namespace easeline
