#pragma once

#include "model/motion/easing_document.h"

namespace easeline
{

/// Gives the document's easing another kind, or the shape of a stroke. While the user tries one kind after
/// another, each is made from the curve or the stroke that they began with, so nothing is lost on the way.
class KindSwitcher : public QObject
{
    Q_OBJECT

public:
    explicit KindSwitcher(EasingDocument& document, QObject* parent = nullptr);

    void switchTo(Kind kind);

    /// Fits the current kind to a stroke, given in the curve's coordinates. Says whether it was long enough.
    bool sketch(std::vector<Point> stroke);

    /// The stroke that the easing was fitted to, until the easing is changed in another way.
    std::optional<Track> keptStroke() const;

signals:
    /// A switch is over, whether or not it succeeded. The message may be empty.
    void finished(const QString& message, bool isError);

private:
    struct Origin {
        Motion motion;
        bool isStroke = false;
    };

    struct Outcome {
        Checked<Easing> easing;
        double error = 0; ///< How far it is from the origin, where it was meant to be near.
    };

    static Outcome make(Kind kind, const Origin& origin);
    void start(Kind kind, const Origin& origin, const QString& stepName);

    EasingDocument& m_document;
    Origin m_origin;
    std::optional<Motion> m_result; ///< What was last made of the origin.
};

} // namespace easeline
