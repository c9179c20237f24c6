#pragma once

#include <QFuture>
#include <QPromise>

#include <functional>
#include <memory>

namespace oddsmith {

/// Starts work on another thread.
void runInBackground(std::function<void()> work);

/// Blocks until all such work has ended. It is for a program that has closed its window.
void waitForBackground();

/// Works out a value on another thread.
template <typename Work>
auto computeInBackground(Work work)
{
    auto promise = std::make_shared<QPromise<decltype(work())>>();
    promise->start();
    runInBackground([promise, work = std::move(work)] {
        promise->addResult(work());
        promise->finish();
    });
    return promise->future();
}

/// Drops a reference, on another thread if this is the one that draws the window.
void releaseInBackground(std::shared_ptr<const void> object);

/// The same object, which the window's thread will never have to free, whoever holds it last.
template <typename Object>
std::shared_ptr<Object> freedInBackground(std::shared_ptr<Object> object)
{
    Object* address = object.get();
    return {address, [owner = std::move(object)](Object* /*address*/) mutable {
                releaseInBackground(std::move(owner));
            }};
}

} // namespace oddsmith
