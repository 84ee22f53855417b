//! Bare arrays of numbers: NumPy's `.npy`, and van Hateren's `.iml` and `.imc`.

use super::number::{Encoding, Number};
use super::raster::{Channels, Raster, Strides};
use super::stack;
use crate::photograph::format::VAN_HATEREN_BYTES;
use crate::photograph::{Fault, Format, MAX_PHOTOGRAPHS, MIN_SIDE, Page};

pub(super) fn read_van_hateren(bytes: &[u8]) -> Page {
    if bytes.len() != VAN_HATEREN_BYTES {
        return Err(Fault::Damaged(Format::VanHateren.name()));
    }
    let (width, height) = (1536, 1024);
    let number = Number { encoding: Encoding::Unsigned, bytes: 2, big_endian: true };
    let strides = Strides::packed(width, 1, number);
    Raster { bytes, width, height, number, channels: Channels::Grey, strides }.to_grey()
}

#[derive(Clone, Copy)]
struct Axis {
    length: usize,
    /// In bytes.
    stride: usize,
}

const ABSENT: Axis = Axis { length: 1, stride: 0 };

/// Each `np.save` to one open file adds another array.
pub(super) fn read_numpy(file: &[u8]) -> Result<Vec<Page>, Fault> {
    let (mut pages, mut rest) = (Vec::new(), file);
    while rest.starts_with(b"\x93NUMPY") && pages.len() <= MAX_PHOTOGRAPHS {
        let (array, after) = read_array(rest)?;
        pages.extend(array);
        rest = after;
    }
    stack(pages.into_iter())
}

/// The length of a last axis that was taken for colours, if its first three planes are not all alike.
pub(super) fn may_be_stack(file: &[u8]) -> Option<usize> {
    let (header, data) = split_header(file)?;
    let mut shape = parse_shape(header)?;
    shape.retain(|&length| length != 1);
    let [_, _, count @ (3 | 4)] = shape[..] else { return None };
    let bytes = parse_number(header)?.bytes;
    let is_grey = |pixel: &[u8]| pixel[..2 * bytes] == pixel[bytes..3 * bytes];
    (is_fortran(header) || !data.chunks_exact(count * bytes).all(is_grey)).then_some(count)
}

fn is_fortran(header: &str) -> bool {
    field(header, "fortran_order").is_some_and(|text| text.starts_with("True"))
}

/// The pictures of the first array, and the bytes that follow it.
fn read_array(file: &[u8]) -> Result<(Vec<Page>, &[u8]), Fault> {
    let (damaged, unread) = (Fault::Damaged("NumPy"), Fault::UnreadVariant("NumPy"));
    let (header, data) = split_header(file).ok_or(damaged.clone())?;
    let number = parse_number(header).filter(|number| number.is_readable()).ok_or(unread)?;
    let shape = parse_shape(header).ok_or(damaged.clone())?;
    let size = shape.iter().try_fold(number.bytes, |size, &length| size.checked_mul(length));
    let after = size.and_then(|size| data.get(size..)).ok_or(damaged)?;

    let is_fortran = is_fortran(header);
    let axis = |(index, &length): (usize, &usize)| {
        let faster = if is_fortran { &shape[..index] } else { &shape[index + 1..] };
        Axis { length, stride: number.bytes * faster.iter().product::<usize>() }
    };
    let axes: Vec<Axis> = shape.iter().enumerate().map(axis).filter(|a| a.length != 1).collect();
    let is_colour = |axis: Axis| matches!(axis.length, 3 | 4);
    let (pages, rows, columns, colours) = match axes[..] {
        _ if size == Some(0) => return Err(Fault::UnreadShape(shape)),
        [rows, columns] => (ABSENT, rows, columns, ABSENT),
        [rows, columns, last] if is_colour(last) => (ABSENT, rows, columns, last),
        // Rows × columns × pictures: the usual order in MATLAB, and so in older image sets.
        [rows, columns, last] if last.length < MIN_SIDE.min(rows.length) => {
            (last, rows, columns, ABSENT)
        }
        [pages, rows, columns] => (pages, rows, columns, ABSENT),
        [pages, rows, columns, last] if is_colour(last) => (pages, rows, columns, last),
        [pages, second, rows, columns] if is_colour(second) => (pages, rows, columns, second),
        _ => return Err(Fault::UnreadShape(shape)),
    };
    let raster = |page: usize| Raster {
        bytes: &data[page * pages.stride..],
        width: columns.length as u32,
        height: rows.length as u32,
        number,
        channels: Channels::counted(colours.length).unwrap_or(Channels::Grey),
        strides: Strides { row: rows.stride, column: columns.stride, channel: colours.stride },
    };
    Ok((stack((0..pages.length).map(|page| raster(page).to_grey()))?, after))
}

/// After the signature come a version, the header's length, and the header: a Python dictionary.
fn split_header(file: &[u8]) -> Option<(&str, &[u8])> {
    let (length, rest) = match *file.get(6..)? {
        [1, _, a, b, ref rest @ ..] => (u32::from_le_bytes([a, b, 0, 0]), rest),
        [_, _, a, b, c, d, ref rest @ ..] => (u32::from_le_bytes([a, b, c, d]), rest),
        _ => return None,
    };
    let (header, data) = rest.split_at_checked(length as usize)?;
    Some((str::from_utf8(header).ok()?, data))
}

/// The header from the value of `key` on.
fn field<'a>(header: &'a str, key: &str) -> Option<&'a str> {
    Some(header.split_once(key)?.1.split_once(':')?.1.trim_start())
}

fn parse_number(header: &str) -> Option<Number> {
    let &[b'\'' | b'"', order, kind, digit @ b'1'..=b'8', b'\'' | b'"', ..] =
        field(header, "descr")?.as_bytes()
    else {
        return None;
    };
    let encoding = match kind {
        b'u' => Encoding::Unsigned,
        b'i' | b'b' => Encoding::Signed,
        b'f' => Encoding::Float,
        _ => return None,
    };
    Some(Number { encoding, bytes: usize::from(digit - b'0'), big_endian: order == b'>' })
}

fn parse_shape(header: &str) -> Option<Vec<usize>> {
    let (lengths, _) = field(header, "shape")?.strip_prefix('(')?.split_once(')')?;
    // Python 2 wrote an L after each number.
    let lengths = lengths.split(',').map(|length| length.trim().trim_end_matches('L'));
    lengths.filter(|length| !length.is_empty()).map(|length| length.parse().ok()).collect()
}
