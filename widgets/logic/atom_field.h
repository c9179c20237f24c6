#pragma once

#include "logic/explain/sample_atoms.h"

#include <QFutureWatcher>
#include <QLineEdit>

namespace oddsmith::logic {

/// Where the designer types an atom, or picks one of a sample's.
class AtomField : public QLineEdit {
    Q_OBJECT

public:
    AtomField();

    /// Offers this sample's atoms, each marked with whether it holds.
    void offerAtomsOf(const std::shared_ptr<const LogicGenerator>& generator, const Sample& sample);

signals:
    void entered();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Atoms;

    void showChoices();

    Atoms* mAtoms;
    QFutureWatcher<std::vector<SampleAtom>> mListing;
};

/// A tick or a cross.
QIcon truthIcon(bool holds);

} // namespace oddsmith::logic
