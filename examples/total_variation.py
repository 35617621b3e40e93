#!/usr/bin/env python3
"""A template for a method in NumPy, to run in a study. Put your own in `reconstruct`.

    --external "mine=python3 examples/total_variation.py {kspace.npy} {mask.npy} {out.npy}"
"""

import sys

import numpy as np

PLANE = (-2, -1)


def centred(transform, values):
    shifted = transform(np.fft.ifftshift(values, PLANE), norm="ortho")
    return np.fft.fftshift(shifted, PLANE)


def reconstruct(kspace, mask, iterations=150):
    """The magnitude of one slice, from its k-space [coils, rows, columns].

    Chambolle and Pock's iteration finds the coil images of least joint total
    variation that have the measured samples.
    """
    images = leading = centred(np.fft.ifft2, kspace)
    step = 0.02 * np.abs(images).max() or 1.0
    dual = np.zeros((2, *images.shape), complex)
    for _ in range(iterations):
        gradient = np.stack([np.roll(leading, -1, axis) - leading for axis in PLANE])
        dual += gradient / (8 * step)
        dual /= np.maximum(1, np.sqrt((np.abs(dual) ** 2).sum((0, 1))))
        divergence = sum(part - np.roll(part, 1, axis) for part, axis in zip(dual, PLANE))
        spectrum = centred(np.fft.fft2, images + step * divergence)
        fitted = centred(np.fft.ifft2, np.where(mask, kspace, spectrum))
        images, leading = fitted, 2 * fitted - images
    return np.linalg.norm(images, axis=0)


def main(kspace_file, mask_file, out_file):
    kspace = np.load(kspace_file)  # [slices, coils, rows, columns], with DC at the centre
    masks = np.broadcast_to(np.load(mask_file), kspace[:, 0].shape)  # one, or one a slice
    np.save(out_file, np.stack([reconstruct(*pair) for pair in zip(kspace, masks)]))


if __name__ == "__main__":
    main(*sys.argv[1:])
