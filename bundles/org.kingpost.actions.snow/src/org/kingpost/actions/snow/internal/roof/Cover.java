package org.kingpost.actions.snow.internal.roof;

import java.util.List;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.formula.Text;

/** One arrangement of snow: patches that tile the roof. */
public record Cover(List<Patch> patches) {
    /** An even load on each of some faces. */
    static Cover even(List<Face> faces, double load, Text label) {
        return new Cover(faces.stream()
                .flatMap(face -> face.parts().stream().map(part -> new Patch(face, part, Linear.constant(load), label)))
                .toList());
    }

    /** This cover with heaps on it. Where they overlap, the deepest counts. */
    Cover with(List<Heap> heaps) {
        List<Patch> result = patches;
        for (Heap heap : heaps) {
            result = result.stream().flatMap(patch -> heap.onto(patch).stream()).toList();
        }
        return new Cover(result);
    }

    /** This cover with only a share of the snow on one face. */
    Cover thinned(Face face, double share) {
        return new Cover(patches.stream()
                .map(patch -> patch.face().equals(face)
                        ? new Patch(face, patch.area(), patch.load().times(share), patch.label())
                        : patch)
                .toList());
    }

    double greatestOn(Face face) {
        return patches.stream()
                .filter(patch -> patch.face().equals(face))
                .mapToDouble(patch -> patch.area().most(patch.load()::at))
                .max()
                .orElseThrow();
    }
}
