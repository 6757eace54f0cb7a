#include "model/export_model.h"

#include "model/background.h"

namespace easeline
{

ExportModel::ExportModel(const EasingDocument& document, QObject* parent)
    : QObject(parent), m_document(document), m_target(&targets().front())
{
    connect(&document, &AbstractDocument::changed, this, &ExportModel::refresh);
    refresh();
}

void ExportModel::setTarget(const Target& target)
{
    m_target = &target;
    refresh();
}

void ExportModel::setName(const QString& name)
{
    if (std::exchange(m_name, name) != name) {
        emit nameChanged(name);
        refresh();
    }
}

void ExportModel::setTolerance(double tolerance)
{
    m_tolerance = tolerance;
    refresh();
}

ExportRequest ExportModel::request() const
{
    return {m_document.easing(), m_document.state().duration, m_name, m_tolerance};
}

Export ExportModel::currentResult() const
{
    return m_answeredTarget == m_target && m_answered == request() ? m_result
                                                                   : exportTo(*m_target, request());
}

/// One job runs at a time; when it ends, the next takes up whatever the document has become.
void ExportModel::refresh()
{
    if (m_isWorking || (m_answeredTarget == m_target && m_answered == request())) {
        return;
    }
    m_isWorking = true;
    inBackground(
        this, [target = m_target, asked = request()] { return exportTo(*target, asked); },
        [this, target = m_target, asked = request()](const Export& result) {
            m_isWorking = false;
            m_result = result;
            m_answered = asked;
            m_answeredTarget = target;
            emit changed();
            refresh();
        });
}

} // namespace easeline
