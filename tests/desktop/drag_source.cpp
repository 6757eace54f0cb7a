// Stands in for a file manager. It fills the screen, and a press starts to drag the file that it was given.

#include <QApplication>
#include <QDrag>
#include <QMimeData>
#include <QTimer>
#include <QUrl>
#include <QWidget>

namespace
{

class DragSource : public QWidget
{
protected:
    void mousePressEvent(QMouseEvent* /*event*/) override
    {
        auto* content = new QMimeData;
        content->setUrls({QUrl::fromLocalFile(QApplication::arguments().value(1))});
        auto* drag = new QDrag(this);
        drag->setMimeData(content);
        // Once the drag has begun, this lets the pointer through to the window behind it.
        QTimer::singleShot(0, this, [this] {
            setMask(QRect(0, 0, 1, 1));
            update();
            setAccessibleName("Dragging");
        });
        drag->exec(Qt::CopyAction);
    }
};

} // namespace

int main(int argc, char* argv[])
{
    const QApplication application(argc, argv);
    DragSource source;
    source.showMaximized();
    return QApplication::exec();
}
