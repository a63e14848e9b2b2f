fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut tables = vec![0; zpx::Ring::<u32>::bytes(7, 3)];
    let (ring, mut out) = (zpx::Ring::<u32>::init(7, 3, &mut tables)?, [0; 3]);
    ring.mul(&mut out, &[1, 2], &[1, 2], &mut vec![0; ring.mul_scratch(2, 2)])?;
    assert_eq!(out, [1, 4, 4]);
    Ok(())
}
