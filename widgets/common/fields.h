#pragma once

#include <QLineEdit>
#include <QSlider>

#include <optional>

namespace oddsmith {

// Controls for editing a document's values. Each shows what it is told to, and reports only what
// the designer does.

/// A line of text that counts once the designer presses Enter or leaves it.
class Field : public QLineEdit {
    Q_OBJECT

public:
    explicit Field(const QString& name, const QString& placeholder = {});

    /// Leaves unfinished typing alone, unless the value is a new one.
    void display(const QString& value);
    /// Makes unfinished typing count.
    void commit();
    /// Says why what was typed will not do.
    void refuse(const QString& reason);

signals:
    /// The field goes back to its old value, unless display() gives it another.
    void committed(const QString& text);

protected:
    bool event(QEvent* event) override;

private:
    QString mValue;
};

/// Makes the unfinished typing count, if this is a Field. It may be null.
void finishTyping(QWidget* focused);

/// A whole number from 0, or nothing.
class CountField : public Field {
    Q_OBJECT

public:
    CountField(const QString& name, const QString& placeholder);

    void setCount(std::optional<int> count);

signals:
    void counted(std::optional<int> count);
};

/// A weight from 0 up, on a logarithmic slider with 1 at its middle and in a field.
class WeightSlider : public QWidget {
    Q_OBJECT

public:
    explicit WeightSlider(const QString& name);

    void setWeight(double weight);

signals:
    void moved(double weight);
    /// The drag is over, or the move was no part of one.
    void finished();

private:
    QSlider* mSlider;
    Field* mField;
};

} // namespace oddsmith
